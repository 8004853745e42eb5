//! The law and the method that a link names.

use super::params::{Family, Params, Way};
use super::{knots, words};
use crate::error::{Error, Result};
use crate::variates::{Continuous, Discrete, Law, Method, Piecewise, Search, Term};

/// The most terms in a convolution, trials for one value, and uniforms for one report.
const MAX_TERMS: usize = 10_000;
const MAX_TRIALS: f64 = 1e6;
const MAX_WORK: f64 = 1e10;

pub fn piecewise(text: &str) -> Result<Law> {
    Ok(Law::Continuous(Continuous::Piecewise(Piecewise::new(knots::parse(text)?)?)))
}

pub fn law(params: &Params) -> Result<Law> {
    let Params { shape, scale, mu, .. } = *params;
    Ok(Law::Continuous(match params.law {
        Family::Exponential => Continuous::Exponential { rate: params.rate },
        Family::Weibull => Continuous::Weibull { shape, scale },
        Family::Normal => Continuous::Normal { mu, sigma: params.sigma },
        Family::Cauchy => Continuous::Cauchy { mu, scale },
        Family::Gamma => Continuous::Gamma { shape, scale },
        Family::ChiSquare => Continuous::Gamma { shape: params.df / 2.0, scale: 2.0 },
        Family::Beta => Continuous::Beta { alpha: params.alpha, beta: params.beta },
        Family::Mixture => Continuous::mixture(&params.weights, &params.means, &params.sigmas)?,
        Family::Piecewise => return piecewise(&params.knots),
        Family::Poisson => return Ok(Law::Discrete(Discrete::poisson(params.lambda))),
        Family::Binomial => return Ok(Law::Discrete(Discrete::binomial(params.trials.into(), params.p))),
        Family::Table => return Ok(Law::Discrete(Discrete::typed(&params.weights, &params.values)?)),
    }))
}

pub fn method<'a>(params: &Params, id: Way, law: &'a Law) -> Result<Method<'a>> {
    let method = if id == Way::Convolution {
        convolution(params)?
    } else {
        words::technique(id).and_then(|technique| Method::of(technique, law))
    };
    // Of the methods that a law offers, only hit-or-miss can fail to apply.
    let method = method.ok_or_else(|| Error::new(Params::method, t!("variates.error.unbounded")))?;
    if method.trials() > MAX_TRIALS {
        let key = if params.law == Family::Piecewise { Params::knots } else { Params::method };
        return Err(Error::new(key, t!("variates.error.wasteful", cost = method.trials(), limit = MAX_TRIALS)));
    }
    Ok(method)
}

fn convolution(params: &Params) -> Result<Option<Method<'static>>> {
    let (key, count, term) = match params.law {
        Family::Gamma => (Params::shape, params.shape, Term::Exponential(params.scale)),
        Family::ChiSquare => (Params::df, params.df, Term::SquaredNormal),
        Family::Binomial => (Params::trials, params.trials.into(), Term::Bernoulli(params.p)),
        Family::Normal => {
            let count = f64::from(params.terms);
            let width = params.sigma * (12.0 / count).sqrt();
            (Params::terms, count, Term::Uniform { low: params.mu / count - width / 2.0, width })
        }
        _ => return Ok(None),
    };
    if count.fract() != 0.0 || count > MAX_TERMS as f64 {
        return Err(Error::new(key, t!("variates.error.terms", key, limit = MAX_TERMS)));
    }
    Ok(Some(Method::Sum(count as usize, term)))
}

/// The work of one value, in uniforms. Ten comparisons of a linear search count for one.
pub fn work(method: Method) -> f64 {
    match method {
        Method::Search(law, Search::Linear) => 1.0 + law.table.moments(|i| (i as f64, 0.0)).0 / 10.0,
        _ => method.trials() * method.width() as f64,
    }
}

/// Refuses `count`, the value of `key`, if that many times `work` is too much.
pub fn afford(key: &str, count: usize, work: f64) -> Result<()> {
    let limit = (MAX_WORK / work) as u64;
    if count as u64 > limit { Err(Error::new(key, t!("variates.error.work", key, limit))) } else { Ok(()) }
}

/// Room for the values of one block: fewer when a long linear search would delay the next tick.
pub fn buffer(method: Method) -> Vec<f64> {
    let slow = matches!(method, Method::Search(_, Search::Linear));
    vec![0.0; if slow { (2e4 / work(method)).clamp(1.0, 1024.0) as usize } else { 1024 }]
}

/// The key of a method's name. Inversion of a discrete law says which search it uses.
pub fn title(id: Way, law: &Law) -> String {
    match (id, law) {
        (Way::Inversion, Law::Discrete(_)) => "variates.indexed".into(),
        _ => format!("variates.method.{id}"),
    }
}

/// What the method computes, in TeX.
pub fn formula(params: &Params, method: Method) -> &'static str {
    match method {
        Method::Inversion(_) => match params.law {
            Family::Exponential => r"X = -\ln(1 - U)/\lambda",
            Family::Weibull => r"X = \theta\,(-\ln(1 - U))^{1/k}",
            Family::Normal => r"X = \mu + \sigma\,\Phi^{-1}(U)",
            Family::Cauchy => r"X = \mu + \theta \tan \pi(U - 1/2)",
            _ => "X = F^{-1}(U)",
        },
        Method::Search(_, Search::Alias) => r"i = \lfloor kU \rfloor, \quad V = kU - i",
        Method::Search(..) => r"X = \min\{x : F(x) \ge U\}",
        Method::Rejection(..) => r"V\,t(Y) < f(Y) \;⇒\; X = Y",
        Method::Composition(..) => r"f = p_1 f_1 + \dots + p_k f_k",
        Method::Geometric(_) => r"(U, V) \mapsto (1 - U, 1 - V)",
        Method::BoxMuller(_) => r"R = \sqrt{-2 \ln U}, \quad \Theta = 2\pi V",
        Method::Sum(..) => r"X = Y_1 + \dots + Y_k",
    }
}
