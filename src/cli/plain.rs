//! An answer as text for people. Lists of polynomials are system files, so verbs can be piped.

use std::io::Write;

use crate::api::answer::{Answer, Part, Parts, VariableTable, term_count};
use crate::api::{AlgebraKind, DivisionRecord, Polynomials, Reduction, Ring, SparseMatrix};

use super::arguments::FileVerb;
use super::output::{Output, Written, dense_row};

/// Longer polynomials stick out of a table, rather than push all its rows to the right.
const WIDEST_ALIGNED: usize = 48;

/// The kinds of the parts decide the layout.
pub fn write(verb: &FileVerb, answer: &Answer, out: &mut Output) -> Written {
    use Part::*;
    let parts = Vec::from_iter(answer.parts().iter().map(|(_, part)| part));
    match parts[..] {
        [Record(record)] if matches!(verb, FileVerb::Division(_)) => division_table(record, out),
        [Record(record)] => file(record.polynomials(), out),
        [Record(record), Truth(completed)] => {
            if *completed {
                super::remark("completed: the dehomogenised list was no involutive basis");
            }
            file(record.polynomials(), out)
        }
        [Polynomials(list) | Logs(list)] => file(list, out),
        [Polynomials(apexes), VariableSets(sets)] => {
            table(apexes, out, |i| row(apexes.ring(), sets[i].iter().copied()))
        }
        [Polynomials(remainders), Reductions(reductions)] => {
            file(remainders, out)?;
            steps(reductions, out)
        }
        [Polynomials(remainders), Logs(logs), Polynomials(_)] => {
            file(logs, out)?;
            outsiders(remainders, answer.is_truncated(), out)
        }
        [Polynomials(monomials), Matrices(all)] => matrices(monomials, all, out),
        [Maps(solutions)] if matches!(verb, FileVerb::Series { .. }) => {
            series(solutions, answer.ring(), out)
        }
        [Nested(steps)] => trace(steps, out),
        [Maps(maps)] => {
            for (map, number) in maps.iter().zip(1..) {
                writeln!(out, "# map {number}")?;
                file(map, out)?;
            }
            Ok(())
        }
        [Truth(truth)] => Ok(writeln!(out, "{truth}")?),
        [Count(Some(count))] => Ok(writeln!(out, "{count}")?),
        [Count(None)] => Ok(writeln!(out, "infinite")?),
        [Text(text)] => Ok(out.write_all(text.as_bytes())?),
        [Variables(order)] => {
            let names = Vec::from_iter(order.iter().map(|&v| &answer.ring().variables()[v][..]));
            Ok(writeln!(out, "{}", names.join(","))?)
        }
        [.., Summary(summary)] => Ok(write!(out, "{summary}")?),
        _ => labelled_lines(answer, out),
    }
}

fn file(list: &Polynomials, out: &mut Output) -> Written {
    write!(out, "{}{}", list.ring(), list.side_heading())?;
    if let Some(relations) = list.relations() {
        out.each_text(relations, |out, _, text| Ok(writeln!(out, "relations: {text}")?))?;
    }
    out.each_text(list, |out, i, text| Ok(writeln!(out, "{text}{}", comma(list, i))?))
}

/// A line for each solution, as in `u = x, v = y`.
fn series(solutions: &[Polynomials], ring: &Ring, out: &mut Output) -> Written {
    for solution in solutions {
        out.each_text(solution, |out, i, text| {
            let name = ring.unknowns().get(i).map_or(String::new(), |name| format!("{name} = "));
            Ok(write!(out, "{}{name}{text}", if i > 0 { ", " } else { "" })?)
        })?;
        writeln!(out)?;
    }
    Ok(())
}

/// A comment for each step, and then the basis as a system file.
fn trace(steps: &[Parts], out: &mut Output) -> Written {
    for (number, step) in steps.iter().enumerate() {
        let mut kind = "";
        for (_, part) in step {
            match part {
                Part::Record(basis) if number + 1 == steps.len() => division_table(basis, out)?,
                Part::Polynomials(basis) if number + 1 == steps.len() => file(basis, out)?,
                Part::Text(text) if number + 1 < steps.len() => {
                    kind = text;
                    write!(out, "# {kind}")?;
                }
                Part::Positions(pair) => write!(out, " S({},{})", pair[0] + 1, pair[1] + 1)?,
                Part::Polynomials(list) => {
                    let between = if kind == "added" { " -> " } else { ", " };
                    out.each_text(list, |out, i, text| {
                        Ok(write!(out, "{}{text}", if i > 0 { between } else { ": " })?)
                    })?;
                    writeln!(out)?;
                }
                Part::Record(record) => {
                    writeln!(out, ":")?;
                    let variables = VariableTable::of(record);
                    let ring = record.polynomials().ring();
                    out.each_text(record.polynomials(), |out, i, text| {
                        Ok(writeln!(
                            out,
                            "#   {text}  ({})",
                            both_sides(ring, &variables, i).trim_end()
                        )?)
                    })?;
                }
                _ => {}
            }
        }
    }
    Ok(())
}

/// The standard `monomials` on one line, and then each variable's matrix, a row to a line.
fn matrices(monomials: &Polynomials, matrices: &[SparseMatrix], out: &mut Output) -> Written {
    labelled_list("basis", monomials, out)?;
    for (name, matrix) in monomials.ring().variables().iter().zip(matrices) {
        writeln!(out, "{name}:")?;
        for row in 0..matrix.size() {
            writeln!(out, "[{}]", Vec::from_iter(dense_row(matrix, row)).join(","))?;
        }
    }
    Ok(())
}

fn labelled_list(label: &str, list: &Polynomials, out: &mut Output) -> Written {
    write!(out, "{label}: ")?;
    out.each_text(list, |out, i, text| {
        Ok(write!(out, "{}{text}", if i > 0 { ", " } else { "" })?)
    })?;
    Ok(writeln!(out)?)
}

fn comma(list: &Polynomials, position: usize) -> &'static str {
    if position + 1 < list.len() { "," } else { "" }
}

fn division_table(record: &DivisionRecord, out: &mut Output) -> Written {
    let ring = record.polynomials().ring();
    let variables = VariableTable::of(record);
    table(record.polynomials(), out, |i| both_sides(ring, &variables, i))
}

/// The row of the polynomial at `position`, and in a free algebra that of its right side.
fn both_sides(ring: &Ring, variables: &VariableTable, position: usize) -> String {
    let left = row(ring, variables.left(position));
    if ring.kind() != AlgebraKind::Free {
        return left;
    }
    format!("{left} | {}", row(ring, variables.right(position)))
}

/// A system file with a `comment` beside the polynomial at each position: Janet's table.
fn table(list: &Polynomials, out: &mut Output, comment: impl Fn(usize) -> String) -> Written {
    let mut widest = 0;
    let may_be_short = (0..list.len()).filter(|&i| term_count(list, i) <= WIDEST_ALIGNED);
    out.each_text_at(list, may_be_short, |_, _, text| {
        let width = text.chars().count();
        if width <= WIDEST_ALIGNED {
            widest = widest.max(width);
        }
        Ok(())
    })?;
    let width = widest + ",".len();
    write!(out, "{}", list.ring())?;
    out.each_text(list, |out, i, text| {
        let entry = text + comma(list, i);
        let comment = format!("# {}", comment(i));
        Ok(writeln!(out, "{entry:width$}  {}", comment.trim_end())?)
    })
}

/// A column per variable, with a dot where it is not multiplicative.
fn row(ring: &Ring, multiplicative: impl Iterator<Item = usize>) -> String {
    let mut multiplicative = multiplicative.peekable();
    let mut row = String::new();
    for (variable, name) in ring.variables().iter().enumerate() {
        if variable > 0 {
            row.push(' ');
        }
        if multiplicative.next_if_eq(&variable).is_some() {
            row.push_str(name);
        } else {
            row.push('.');
            row.extend(name.chars().skip(1).map(|_| ' '));
        }
    }
    row
}

/// A reducer is counted among the nonzero polynomials of the input.
fn steps(reductions: &[Reduction], out: &mut Output) -> Written {
    for (reduction, number) in reductions.iter().zip(1..) {
        out.each_step(reduction, |out, step, left, right| {
            let reducer = reduction.reducers[step] + 1;
            Ok(writeln!(out, "# polynomial {number} less ({left})*f{reducer}*({right})")?)
        })?;
    }
    Ok(())
}

/// A comment for each remainder that is not zero. By a truncated basis, a member can leave one.
fn outsiders(remainders: &Polynomials, is_truncated: bool, out: &mut Output) -> Written {
    let verdict =
        if is_truncated { "is undecided at this degree bound" } else { "is not in the ideal" };
    let nonzero = (0..remainders.len()).filter(|&i| term_count(remainders, i) > 0);
    out.each_text_at(remainders, nonzero, |out, i, text| {
        Ok(writeln!(out, "# polynomial {} {verdict}: its log leaves {text}", i + 1)?)
    })
}

/// A line for each part that fits on one.
fn labelled_lines(answer: &Answer, out: &mut Output) -> Written {
    for (name, part) in answer.parts() {
        let label = match *name {
            "cohen_macaulay" => "Cohen-Macaulay".to_owned(),
            "cartan_characters" => "Cartan characters".to_owned(),
            _ => name.replace('_', " "),
        };
        match part {
            Part::Integer(integer) => writeln!(out, "{label}: {integer}")?,
            Part::Integers(integers) => {
                let texts = Vec::from_iter(integers.iter().map(ToString::to_string));
                writeln!(out, "{label}: {}", texts.join(", "))?;
            }
            Part::Truth(truth) => writeln!(out, "{label}: {truth}")?,
            Part::Polynomials(list) => labelled_list(&label, list, out)?,
            _ => {}
        }
    }
    Ok(())
}
