//! What GAP can ask for. Each verb works on the request's first list.

use num_bigint::BigInt;

use super::request::Request;
use super::structure::betti;
use super::value::{Value, malformed, record};
use crate::api::{DivisionRecord, Result};

pub fn answer(mut request: Request) -> Result<Value> {
    let (list, options) = (request.list()?, &request.options.clone());
    match request.verb.as_str() {
        "division" => request.record(&list.division_record(options)?),
        "autoreduce" => request.record(&list.autoreduce(options)?),
        "basis" => request.record(&list.involutive_basis(options)?),
        "groebner" => request.polynomials(&list.groebner_basis(options)?),
        "complete" => request.complete(&list),
        "reduce" => request.reduce(list),
        "leads" => request.leads(&list),
        "normal forms" => {
            let (record, others) = (request.given_basis(list)?, request.list()?);
            request.polynomials(&record.normal_forms(&others, &request.options)?)
        }

        "walk" => {
            let from = list.ring().ordered_by(&request.ordering()?)?;
            request.record(&list.involutive_walk(&from, options)?)
        }
        "groebner walk" => {
            let from = list.ring().ordered_by(&request.ordering()?)?;
            request.polynomials(&list.groebner_walk(&from, options)?)
        }
        "eliminate" => {
            let variables = request.variables()?;
            request.polynomials(&list.eliminate(&variables, options)?)
        }
        "variable order" => {
            Ok(record! { order: Value::positions(list.suggested_variable_order()) })
        }
        "homogenise" => {
            let variable = request.homogenising_variable(false)?;
            request.polynomials(&list.homogenise(&variable)?)
        }
        "dehomogenise" => {
            let variable = request.homogenising_variable(true)?;
            request.polynomials(&list.dehomogenise(&variable)?)
        }
        "dehomogenised basis" => {
            let variable = request.homogenising_variable(true)?;
            let (basis, completed) = list.dehomogenised_basis(&variable, options)?;
            Ok(record! { basis: request.record(&basis)?, completed: completed })
        }

        "membership" => {
            let membership = list.membership(&request.list()?, options)?;
            Ok(record! {
                remainders: request.notation.write(&membership.remainders)?,
                logs: request.logs(&membership.logs)?,
            })
        }
        "logs" => {
            let logs = list.logs(&request.list()?, options)?;
            Ok(record! { logs: request.logs(&logs)? })
        }
        "combine" => {
            request.number_tags(&list.log_ring()?);
            let logs = request.list()?;
            request.polynomials(&list.combine(&logs, options)?)
        }
        "syzygies" => Ok(record! { logs: request.logs(&list.syzygies(options)?)? }),
        "resolution" => {
            let maps = list.resolution(options)?;
            let maps = maps.iter().map(|map| request.notation.write(map));
            Ok(record! { maps: maps.collect::<Result<Value>>()? })
        }
        "betti" => Ok(betti(&list.betti_table(options)?)),
        "invariants" => request.invariants(&list.invariants(options)?),

        "is involutive" | "draw" => answer_about(&request.given(list)?, request),
        _ => answer_about(&request.given_basis(list)?, request),
    }
}

/// The verbs that read a division record.
fn answer_about(record: &DivisionRecord, mut request: Request) -> Result<Value> {
    let options = &request.options.clone();
    match request.verb.as_str() {
        "is involutive" => Ok(record! { holds: record.is_locally_involutive(options)? }),
        "basis syzygies" => Ok(record! { logs: request.logs(&record.syzygies(options)?)? }),
        "hilbert" => request.hilbert(&record.hilbert_series(options)?),
        "standard monomials" => request.polynomials(&record.standard_monomials(options)?),
        "standard cones" => {
            let (apexes, variables) = record.standard_cones(options)?;
            Ok(record! {
                apexes: request.notation.write(&apexes)?,
                mvars: Value::from_iter(variables.into_iter().map(Value::positions)),
            })
        }
        "quotient dimension" => {
            let dimension = record.quotient_dimension(options)?.map(BigInt::from);
            Ok(record! { finite: Value::from_iter(&dimension) })
        }
        "draw" => Ok(record! { svg: record.draw()? }),
        _ => Err(malformed("a verb")),
    }
}
