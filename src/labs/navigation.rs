//! Where a control, a button or a link of the page leads from the current view.

use super::carry::Carried;
use super::request::Request;
use super::site::{Site, lab_named};
use super::source::Settings;
use crate::link::{Declared, Link};

impl Request {
    /// The link after a change. Keys that it leaves without a use, or with another meaning, are dropped.
    /// A change of `lab` is a visit to that lab.
    pub fn changed(&self, changes: &Link) -> Link {
        if changes.get(Site::lab).is_some() {
            return self.visit(changes, self.students_generator().as_ref());
        }
        let mut link = self.link().clone();
        if let Some(generator) = &self.generator {
            if changes.get(Settings::id).is_some_and(|new| new != generator.id.id()) {
                link = link.only(|key| !Settings::has_key(key));
            }
            let chooses = |(key, _)| Carried::read(&generator.keys()).has(key);
            if !self.site.carry.is_empty() && changes.pairs().any(chooses) {
                link = link.only(|key| key != Site::carry);
            }
        }
        link.apply(changes);
        let after = self.at(&link).form;
        link.only(|key| match (self.form.param(key), after.param(key)) {
            (Some(before), after) if changes.get(key).is_none() => {
                after.is_some_and(|after| std::ptr::eq(before, after))
            }
            _ => true,
        })
    }

    /// The link of exactly the view that `target` names, with this one's language and other settings.
    pub fn opened(&self, target: &Link) -> Link {
        let link = self.with_settings(target);
        let next = self.at(&link);
        let still_passing = next.lab.id() == self.lab.id() || next.generator.is_none();
        if still_passing && next.own_generator().is_none() && !self.site.carry.is_empty() {
            return link.with(Site::carry, &self.site.carry);
        }
        link
    }

    /// The link of the lab that `target` names, with the student's generator.
    pub fn visit(&self, target: &Link, generator: Option<&Carried>) -> Link {
        let (lab, mut link) = (lab_named(target.get(Site::lab).unwrap_or_default()), target.clone());
        if let Some(generator) = generator {
            link.apply(&generator.keys_in(lab, &self.context));
        }
        self.with_settings(&lab.with_opening(&link))
    }

    /// The generator that follows the student to the next lab. Someone who has chosen none has none.
    pub fn students_generator(&self) -> Option<Carried> {
        self.own_generator().or_else(|| Carried::of_site(&self.site)).filter(|found| found.exists(&self.context))
    }

    /// This view's generator, unless it is merely the one on which the lab opens.
    fn own_generator(&self) -> Option<Carried> {
        Some(Carried::read(&self.generator.as_ref()?.keys())).filter(|own| !own.is_opening_of(self.lab))
    }

    fn with_settings(&self, target: &Link) -> Link {
        let mut link = target.clone();
        let same_lab = lab_named(target.get(Site::lab).unwrap_or_default()).id() == self.lab.id();
        for (key, value) in self.link().pairs().filter(|pair| Site::has_key(pair.0) && target.get(pair.0).is_none()) {
            match key {
                Site::lesson if !same_lab => link.set(key, "1"),
                Site::pin | Site::show | Site::controls if !same_lab => {}
                Site::lab | Site::carry => {}
                _ => link.set(key, value),
            }
        }
        link
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::catalogue;
    use crate::labs::{registry, trial};

    /// The view after visiting these labs in turn.
    fn tour(start: &str, labs: &[&str]) -> Request {
        let visit = |at: Request, lab: &&str| at.at(&at.changed(&Link::default().with(Site::lab, lab)));
        labs.iter().fold(trial::request(start), visit)
    }

    fn link(start: &str, labs: &[&str]) -> String {
        tour(start, labs).link().to_string()
    }

    #[test]
    fn a_generator_follows_through_every_lab() {
        let all: Vec<&str> = registry().map(|lab| lab.id()).chain(["lattice"]).collect();
        for keys in ["gen=lcg&m=2039&a=995&skip=3", "gen=MRG32k3a", "gen=lcg&m=2^31&a=65539&seed=3", "gen=tausworthe"] {
            assert_eq!(link(&format!("{keys}&q1=3&lang=fr"), &all), format!("lab=lattice&{keys}&lang=fr"));
        }
    }

    #[test]
    fn someone_who_chose_nothing_gets_each_opening_example() {
        assert_eq!(link("", &["lattice"]), "lab=lattice&m=2^31&a=65539");
        assert_eq!(link("m=101&a=12&q1=2", &["lattice", "qmc", "tests"]), "lab=tests&gen=LCG16807");
        assert_eq!(link("lab=lattice&m=2147483648&a=65539", &["explorer"]), "lab=explorer");
        assert_eq!(link("lab=qmc&points=korobov&n=101&a=13", &["explorer"]), "lab=explorer");
        assert_eq!(link("lab=workshop&gen=data", &["explorer"]), "lab=explorer");
    }

    #[test]
    fn a_lab_that_cannot_take_it_says_why() {
        let said =
            |start, lab| tour(start, &[lab]).notes().iter().map(|note| note.message.english()).collect::<String>();
        assert!(said("m=2039&a=995", "equidistribution").contains("linear modulo 2"));
        assert!(said("m=2039&a=995", "qmc").contains("2039"));
        assert_eq!(said("m=2039&a=995", "lattice") + &said("gen=MRG32k3a", "streams") + &said("", "qmc"), "");
    }

    #[test]
    fn another_choice_replaces_it_and_a_preset_is_as_named() {
        let passing = tour("m=2039&a=995", &["equidistribution"]);
        let keeps = |link: Link| link.get(Site::carry).is_some();
        assert!(keeps(passing.changed(&Link::of("q1=3"))) && !keeps(passing.changed(&Link::of("step=5"))));
        assert!(keeps(passing.opened(&Link::of("lab=equidistribution&gen=tausworthe&q1=4"))));
        for named in ["lab=equidistribution&gen=MT19937", "lab=explorer"] {
            assert_eq!(passing.opened(&Link::of(named)).to_string(), named);
        }
    }

    #[test]
    fn a_generator_is_refused_exactly_where_the_lab_would_fail() {
        let editable = ["lcg", "mrg", "combined", "lfib", "lfib&op=mul", "xorshift", "custom"];
        for id in catalogue::entries().filter(|entry| entry.listed).map(|entry| entry.id).chain(editable) {
            for lab in registry().filter(|lab| lab.need().is_some()) {
                let mut making = trial::request(&format!("lab={}&gen={id}", lab.id())).start((0, 1));
                // The first slice may end at `heavy`.
                let fails = (0..2).find_map(|_| making.run.advance(0.0)).is_some_and(|result| result.is_err());
                let refused = !tour(&format!("lab=tests&gen={id}&skip=1"), &[lab.id()]).notes().is_empty();
                assert_eq!(refused, fails, "{id} in {}", lab.id());
            }
        }
    }
}
