//! Proves from its operations, never from its outputs, that a program is linear. What is not proved is `Other`.

use super::bounds::Range;
use super::graph::{Graph, Id, Node, Op, exponent, two_to};
use super::meaning::Step;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// xₙ = (a₁ xₙ₋₁ + … + aₖ xₙ₋ₖ + c) mod m, with 2 ≤ m.
pub struct Chain {
    pub m: BigInt,
    pub a: Vec<BigInt>,
    pub c: BigInt,
    /// The variable and the lag that hold xₙ₋₁, xₙ₋₂, …
    pub cells: Vec<(usize, usize)>,
    /// The node of xₙ.
    next: Id,
}

pub enum Shape {
    /// The state is that of independent chains. `error` bounds the distance modulo 1 from u to xₙ/m, or for two chains
    /// to (xₙ − yₙ)/m₁; it is 1 when u is something else.
    Chains {
        chains: Vec<Chain>,
        error: f64,
    },
    /// The step is linear over F₂, and perhaps the output too.
    Binary {
        output: bool,
    },
    Other,
}

pub fn shape(step: &Step, ranges: &[Range], highs: &[BigInt]) -> Shape {
    let proof = Proof { step, graph: &step.graph, ranges };
    match proof.chains() {
        Some(chains) => {
            let error = proof.distance(&chains).unwrap_or(1.0);
            Shape::Chains { chains, error }
        }
        None => proof.binary(highs).map_or(Shape::Other, |output| Shape::Binary { output }),
    }
}

struct Proof<'a> {
    step: &'a Step,
    graph: &'a Graph,
    ranges: &'a [Range],
}

impl Proof<'_> {
    /// The same value, without the remainders that change nothing.
    fn bare(&self, id: Id) -> Id {
        match self.graph.nodes[id] {
            Node { op: Op::Mod, args: [a, m, _], .. } if self.ranges[a].is_below(&self.ranges[m].low) => self.bare(a),
            _ => id,
        }
    }

    /// The modulus, if this node is a remainder.
    fn modulus(&self, id: Id) -> Option<&BigInt> {
        let node = &self.graph.nodes[id];
        self.graph.constant(node.args[1]).filter(|m| node.op == Op::Mod && !m.is_one())
    }

    /// `root` modulo m as a sum of multiples of `terms` and a constant, which comes last. Each node hands its own
    /// coefficient down to its operands.
    fn affine(&self, root: Id, m: &BigInt, terms: &[Option<Id>]) -> Option<Vec<BigInt>> {
        let (mut weights, mut sum) = (vec![BigInt::zero(); root + 1], vec![BigInt::zero(); terms.len() + 1]);
        weights[root] = BigInt::one();
        for (id, Node { op, args: [a, b, _], .. }) in self.graph.nodes[..=root].iter().enumerate().rev() {
            let weight = weights[id].mod_floor(m);
            if weight.is_zero() {
                continue;
            }
            match (terms.iter().position(|term| *term == Some(id)), op) {
                (Some(term), _) => sum[term] = weight,
                (_, Op::Constant(value)) => sum[terms.len()] = (&sum[terms.len()] + weight * value).mod_floor(m),
                (_, Op::Add | Op::Sub) => {
                    weights[*a] += &weight;
                    weights[*b] += if *op == Op::Add { weight } else { -weight };
                }
                (_, Op::Mul) => weights[*a] += weight * self.graph.constant(*b)?,
                (_, Op::Mod) if self.bare(id) != id || self.ranges[*b].low.mod_floor(m).is_zero() => {
                    weights[*a] += weight
                }
                _ => return None,
            }
        }
        Some(sum)
    }

    fn past(&self, (variable, lag): (usize, usize)) -> Option<Id> {
        self.graph.nodes.iter().position(|node| node.op == Op::Past { variable, lag })
    }

    fn chains(&self) -> Option<Vec<Chain>> {
        let variables = &self.step.variables;
        let mut left: Vec<usize> = (0..variables.len()).filter(|&i| variables[i].depth > 0).collect();
        let mut chains = Vec::new();
        while !left.is_empty() {
            let mut place = left.iter().position(|&i| self.modulus(self.bare(variables[i].next)).is_some());
            let (next, mut cells) = (self.bare(variables[left[place?]].next), Vec::new());
            // A variable that only takes over the oldest value of another lengthens its history.
            while let Some(variable) = place.map(|place| left.remove(place)) {
                cells.extend((1..=variables[variable].depth).map(|lag| (variable, lag)));
                let oldest = self.past(cells[cells.len() - 1]);
                place = left.iter().position(|&i| Some(self.bare(variables[i].next)) == oldest);
            }
            let (m, terms) = (self.modulus(next)?, cells.iter().map(|&cell| self.past(cell)).collect::<Vec<_>>());
            let mut a = self.affine(next, m, &terms)?;
            chains.push(Chain { m: m.clone(), c: a.pop()?, a, cells, next });
        }
        Some(chains)
    }

    /// Undoes the scalings and roundings of the output, down to a residue z, and bounds the distance from u to z/m.
    fn distance(&self, chains: &[Chain]) -> Option<f64> {
        let (first, real) = (&chains[0], |x: &BigInt| x.to_f64().unwrap_or(f64::INFINITY));
        let (mut id, bottom, m) = (self.bare(self.step.output.top), &self.step.output.bottom, real(&first.m));
        if chains.len() == 1 && id == first.next && *bottom == first.m {
            return Some(0.0);
        }
        let (mut slope, mut error) = (1.0 / real(bottom), f64::EPSILON);
        while self.modulus(id).is_none() {
            let Node { op, args: [a, b, c], .. } = &self.graph.nodes[id];
            let constant = self.graph.constant(if *op == Op::Select { *c } else { *b })?;
            match op {
                Op::Add => error += (slope * real(constant)).abs(),
                Op::Mul => slope *= real(constant),
                Op::Div => (error, slope) = (error + slope.abs(), slope / real(constant)),
                // `z > 0 ? z : m`, which is z modulo m.
                Op::Select if *constant == first.m && self.modulus(self.bare(*b)).is_some() => {
                    let Node { op, args: [zero, z, _], .. } = &self.graph.nodes[*a];
                    let tests_zero = *op == Op::Less && z == b && self.graph.constant(*zero)?.is_zero();
                    error += if tests_zero && (slope * m - 1.0).abs() < 0.1 { 0.0 } else { 1.0 };
                }
                _ => return None,
            }
            id = self.bare(if *op == Op::Select { *b } else { *a });
        }
        error += (slope * m - 1.0).abs();
        match chains {
            [_] => (id == first.next).then_some(error),
            [_, second] if *self.modulus(id)? == first.m => {
                let sum = self.affine(id, &first.m, &[Some(first.next), Some(second.next)])?;
                let offset = real(&sum[2]).min(real(&(&first.m - &sum[2])));
                (sum[0].is_one() && (&first.m - &sum[1]).is_one()).then_some(error + offset / m)
            }
            _ => None,
        }
    }

    /// Whether the output is linear over F₂, if the step is.
    fn binary(&self, highs: &[BigInt]) -> Option<bool> {
        let mut masks: Vec<Option<BigInt>> = Vec::new();
        for node in &self.graph.nodes {
            masks.push(self.mask(node, &masks, highs));
        }
        let linear = self.step.variables.iter().zip(highs).all(|(variable, high)| {
            variable.depth == 0 || masks[variable.next].is_some() && exponent(&(high + BigInt::one())).is_some()
        });
        linear.then(|| masks[self.step.output.top].is_some() && exponent(&self.step.output.bottom).is_some())
    }

    /// The bits of a node that can be 1, if each is a sum modulo 2 of bits of the state.
    fn mask(&self, node: &Node, masks: &[Option<BigInt>], highs: &[BigInt]) -> Option<BigInt> {
        let [a, b, c] = node.args.map(|id| masks.get(id).and_then(Option::as_ref));
        let (of, constant) = (|op: Op, x, y| op.apply([x, y, x]), self.graph.constant(node.args[1]));
        Some(match (&node.op, constant) {
            (Op::Constant(value), _) if value.is_zero() => BigInt::zero(),
            (Op::Past { variable, .. }, _) => two_to(highs[*variable].bits() as usize) - BigInt::one(),
            (Op::Xor, _) => of(Op::Or, a?, b?),
            (Op::Or | Op::Add, _) if of(Op::And, a?, b?).is_zero() => of(Op::Or, a?, b?),
            (Op::And, Some(bits)) => of(Op::And, a?, bits),
            (Op::Mul | Op::Div | Op::Mod, Some(power)) if exponent(power).is_some() => of(node.op.clone(), a?, power),
            // The twist of a Galois register, in its three spellings: b A, −b and A, b ? y xor A : y.
            (Op::Mul, Some(twist)) if a?.is_one() => twist.clone(),
            (Op::Sub, _) if a?.is_zero() && b?.is_one() => -BigInt::one(),
            (Op::Select, Some(twist)) if a?.is_one() && c?.is_zero() => twist.clone(),
            (Op::Select, _) if a?.is_one() => {
                let Node { op, args: [plain, twist, _], .. } = &self.graph.nodes[node.args[1]];
                of(Op::Or, c?, self.graph.constant(*twist).filter(|_| *op == Op::Xor && *plain == node.args[2])?)
            }
            _ => return None,
        })
    }
}
