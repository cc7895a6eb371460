//! Choosing algorithms by name, and setting their parameters with `--set`.

use std::fmt;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::output::CommandError;
use crate::algorithms::{Algorithm, ParameterValue};
use crate::english::list;

/// More would make neither a table nor a plot that anyone could read.
const MOST_COMBINATIONS: usize = 200;

pub fn algorithm_parser() -> impl TypedValueParser<Value = &'static Algorithm> {
    let names = Algorithm::all().map(|method| PossibleValue::new(method.name).help(method.summary));
    PossibleValuesParser::new(names).try_map(|name| Algorithm::named(&name).ok_or("unknown name"))
}

/// An algorithm, with a value for each of its parameters that was set.
#[derive(Clone)]
pub struct TunedAlgorithm {
    pub algorithm: &'static Algorithm,
    pub values: Vec<ParameterValue>,
}

impl fmt::Display for TunedAlgorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.algorithm.name)?;
        self.values.iter().try_for_each(|value| write!(f, " {value}"))
    }
}

/// One use of `--set`.
#[derive(Clone)]
pub struct Assignment {
    pub algorithm: &'static Algorithm,
    pub parameter: &'static str,
    values: Vec<ParameterValue>,
}

impl fmt::Display for Assignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.algorithm.name, self.parameter)
    }
}

impl Assignment {
    fn parse(text: &str) -> Result<Self, String> {
        const FORM: &str = "expected ALGORITHM.PARAMETER=VALUE, such as genetic.population=30";
        let (name, numbers) = text.split_once('=').ok_or(FORM)?;
        let (method, name) = name.trim().split_once('.').ok_or(FORM)?;
        let tunable = Algorithm::all().filter(|it| !it.parameters.is_empty());
        let algorithm = tunable.clone().find(|it| it.name == method).ok_or_else(|| {
            format!("only {} have parameters", list(tunable.map(|it| it.name), "and"))
        })?;
        let parameter =
            algorithm.parameters.iter().find(|it| it.name == name).ok_or_else(|| {
                format!(
                    "{method} has only {}",
                    list(algorithm.parameters.iter().map(|it| it.name), "and")
                )
            })?;
        let mut values = Vec::new();
        for number in numbers.split(',') {
            let value = parameter.parse(number).map_err(|error| error.to_string())?;
            values.extend(Some(value).filter(|value| !values.contains(value)));
        }
        Ok(Self { algorithm, parameter: parameter.name, values })
    }
}

#[derive(clap::Args)]
pub struct ParameterOptions {
    /// Set a parameter of an algorithm, as in genetic.population=30; --help lists them
    #[arg(long = "set", value_name = "A.NAME=VALUE", value_parser = Assignment::parse)]
    #[arg(long_help = long_help())]
    pub assignments: Vec<Assignment>,
}

fn long_help() -> String {
    let mut help = String::from(
        "Set a parameter of an algorithm, as in genetic.population=30. In compare, several values \
         such as 30,100 are tried in every combination, up to 200",
    );
    for algorithm in Algorithm::all() {
        for (index, it) in algorithm.parameters.iter().enumerate() {
            help += if index == 0 { "\n\n" } else { "\n" };
            help += &format!(
                "{}.{}={} ({}): {}",
                algorithm.name,
                it.name,
                it.default,
                it.range(),
                it.meaning
            );
        }
    }
    help
}

impl ParameterOptions {
    /// Each of the `chosen` algorithms, once for every combination of the values for it.
    pub fn combinations(
        &self,
        chosen: &[&'static Algorithm],
    ) -> Result<Vec<TunedAlgorithm>, CommandError> {
        let mut all: Vec<TunedAlgorithm> = Vec::new();
        for &algorithm in chosen {
            if all.iter().all(|it| it.algorithm.name != algorithm.name) {
                all.push(TunedAlgorithm { algorithm, values: Vec::new() });
            }
        }
        for assignment in &self.assignments {
            let (name, fault) = (assignment.algorithm.name, |text| Err(CommandError::error(text)));
            let is_its = |tuned: &TunedAlgorithm| tuned.algorithm.name == name;
            match all.iter().find(|tuned| is_its(tuned)) {
                None => return fault(format!("{assignment} needs --algorithm {name}")),
                Some(tuned) if tuned.values.iter().any(|it| it.name() == assignment.parameter) => {
                    return fault(format!("{assignment} is set twice"));
                }
                Some(_) => {}
            }
            let extended = |tuned: &TunedAlgorithm| match is_its(tuned) {
                true => Vec::from_iter(assignment.values.iter().map(|&value| TunedAlgorithm {
                    values: [&tuned.values[..], &[value]].concat(),
                    ..*tuned
                })),
                false => vec![tuned.clone()],
            };
            all = all.iter().flat_map(extended).take(MOST_COMBINATIONS + 1).collect();
            if all.len() > MOST_COMBINATIONS {
                return fault(format!(
                    "the values make more than {MOST_COMBINATIONS} combinations"
                ));
            }
        }
        Ok(all)
    }
}
