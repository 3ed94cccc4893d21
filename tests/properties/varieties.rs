//! Dimensions, ring maps, singular loci, minimal generators and colons of modules, beside Singular's.
//!
//! In a problem with an odd seed, the cofactor is a relation of the ring. Singular gets it among the generators.

use involutive::front_end::{Answer, ArgumentValue, Arguments, Computation, Part, operation};
use involutive::{Options, Polynomials, Result};

use crate::problems::{Problem, texts};
use crate::runner::{Stop, Verdict, require_equal};
use crate::singular::{ask, declare_ring, printed_basis, require_same_basis};
use crate::verdicts::beside_oracle;

fn answer(
    verb: &str,
    list: &Polynomials,
    arguments: &Arguments,
    options: &Options,
) -> Result<Answer> {
    Computation::start(options).apply(operation(verb)?, list.into(), arguments)
}

fn polys(
    verb: &str,
    list: &Polynomials,
    arguments: &Arguments,
    options: &Options,
) -> Result<Polynomials> {
    match answer(verb, list, arguments, options)?.part("polys") {
        Some(Part::Polynomials(polys)) => Ok(polys.clone()),
        _ => panic!("{verb} gives no polynomials"),
    }
}

/// Declares the ideal or module `name`. Singular would divide bare integers with a remainder.
fn declared(name: &str, rank: usize, generators: &str) -> String {
    let generators = generators.replace('(', "(number(1)*");
    match rank {
        0 => format!("ideal {name}={generators};"),
        _ => format!("module {name}={generators}; attrib({name},\"rank\",{rank});"),
    }
}

fn relation(problem: &Problem) -> &str {
    if problem.seed % 2 == 1 { &problem.cofactor } else { "0" }
}

/// The problem's system with its relation.
fn over_quotient(problem: &Problem) -> Verdict<Polynomials> {
    let system = problem.system()?;
    let relations = Polynomials::parse(&system.ring().free_module(0)?, relation(problem))?;
    Ok(if relation(problem) == "0" { system } else { system.with_relations(&relations)? })
}

/// Declares the generators as `F`, and the multiples of the relation in the same ring or free module as `Q`.
fn input(problem: &Problem) -> String {
    let generators = declared("F", problem.rank, &problem.generators.join(","));
    let relation = declared("J", 0, relation(problem));
    let multiples = match problem.rank {
        0 => "ideal Q=J;".to_owned(),
        rank => format!("module Q=J*freemodule({rank});"),
    };
    format!("short=0; {generators} {relation} {multiples} kill J;")
}

fn under_grevlex(problem: &Problem, name: &str, variables: &str) -> String {
    let [field, minimal_polynomial] = problem.field.singular.unwrap();
    format!("ring {name}=({field}),({variables}),dp; {minimal_polynomial} short=0;")
}

fn grevlex_input(problem: &Problem) -> String {
    under_grevlex(problem, "R", &problem.algebra.variables.join(",")) + &input(problem)
}

pub fn dimensions_agree(problem: &Problem) -> Verdict {
    let system = over_quotient(problem)?;
    let options = problem.options();
    // Singular may overlook the last unit vectors if no generator has them. So one more follows, which is a generator.
    let beyond = problem.rank.max(1) + 1;
    let script = format!(
        "{} module G=F+Q; G=std(G+gen({beyond})); print(dim(G)); print(mult(G));",
        grevlex_input(problem)
    );
    let ours = |options: &Options| answer("dimension", &system, &[], options);
    let (ours, expected) = beside_oracle(&options, ours, || ask(&script))?;
    let [(_, Part::Integer(dimension)), (_, Part::Integer(degree)), (_, Part::Variables(free))] =
        &ours.parts()[..]
    else {
        panic!("the answer has other parts");
    };
    require_equal(&script, vec![dimension.to_string(), degree.to_string()], expected)?;
    if problem.rank > 0 || *dimension < 0.into() {
        return Ok(());
    }
    let names = problem.algebra.variables.iter().zip(0..);
    let others = Vec::from_iter(names.filter(|(_, x)| !free.contains(x)).map(|(name, _)| *name));
    let whole = problem.read(&format!("{},{}", problem.file(), relation(problem)))?;
    require_equal(
        "the relations among independent variables",
        texts(&whole.eliminate(&others, &options)?),
        vec![],
    )
}

pub fn ring_maps_agree(problem: &Problem) -> Verdict {
    let images = over_quotient(problem)?;
    let options = problem.options();
    let names = Vec::from_iter((1..=images.len()).map(|i| format!("v{i}")));
    let variables = || ("variables", ArgumentValue::Texts(names.clone()));
    let ideal = Polynomials::parse(images.ring(), &problem.query)?;
    let preimage_of = |generators: &str| {
        format!(
            "{} {} {} map f=S,F; ideal J=K+Q; setring S; ideal H=preimage(R,f,J); {}",
            under_grevlex(problem, "S", &names.join(",")),
            grevlex_input(problem),
            declared("K", 0, generators),
            printed_basis("H", 0)
        )
    };
    let kernel = |options: &Options| polys("kernel", &images, &[variables()], options);
    require_same_basis(&options, kernel, &preimage_of("0"))?;
    let arguments = [("images", (&images).into()), variables()];
    let preimage = |options: &Options| polys("preimage", &ideal, &arguments, options);
    require_same_basis(&options, preimage, &preimage_of(&problem.query))?;

    // The first polynomial is a member by its making, and Singular decides on the second.
    let [first, last] = [0, images.len() - 1].map(|i| &problem.generators[i]);
    let queries = format!("({first})*({last})+({last})+1,{}", problem.query);
    let queries = Polynomials::parse(images.ring(), &queries)?;
    let found = answer("subalgebra", &images, &[("others", (&queries).into())], &options)?;
    let [(_, Part::List(members)), (_, Part::Polynomials(expressions))] = &found.parts()[..] else {
        panic!("the answer has other parts");
    };
    let are_members = Vec::from_iter(members.iter().map(|own| matches!(own, Part::Truth(true))));
    if relation(problem) == "0" {
        let script = format!(
            "LIB \"algebra.lib\"; {} {} print(algebra_containment(K[1],F));",
            grevlex_input(problem),
            declared("K", 0, &problem.query)
        );
        require_equal(&script, vec![u8::from(are_members[1]).to_string()], ask(&script)?)?;
    }
    let mapped = polys("image", expressions, &[("images", (&images).into())], &options)?;
    let relations = Polynomials::parse(images.ring(), relation(problem))?;
    let mut expected = texts(&relations.normal_forms(&queries, &options)?);
    if !are_members[1] {
        expected[1] = "0".to_owned();
    }
    require_equal("the images of the expressions", texts(&mapped), expected)
}

pub fn minors_of_jacobians_agree(problem: &Problem) -> Verdict {
    let options = problem.options();
    let jacobian = polys("jacobian", &problem.system()?, &[], &options)?;
    let size = 1 + problem.seed % jacobian.len().min(jacobian.ring().rank()) as u64;
    let minors = polys("minors", &jacobian, &[("size", ArgumentValue::Natural(size))], &options)?;
    let script = format!(
        "{} {} ideal H=minor(jacob(F),{size}); {}",
        declare_ring(problem),
        input(problem),
        printed_basis("H", 0)
    );
    require_same_basis(&options, |options| minors.groebner_basis(options), &script)
}

/// Singular's `slocus` gives other equations where the components differ in dimension. So the zeros are compared,
/// and the input is made radical. Multiplying by the query adds a component of codimension 1.
pub fn singular_loci_agree(problem: &Problem) -> Verdict {
    let options = problem.options();
    let ring = problem.system()?.ring().clone();
    let factor = declared("K", 0, if problem.seed % 2 == 1 { &problem.query } else { "1" });
    let read = |script: String| -> Verdict<Polynomials> {
        let lines = ask(&script)?.join(",");
        Polynomials::parse(&ring, &lines)
            .map_err(|_| Stop::Failed(format!("{lines}\nfor\n{script}")))
    };
    let head = grevlex_input(problem);
    let radical = read(format!(
        "LIB \"sing.lib\"; {head} {factor} F=radical(F*K); {}",
        printed_basis("F", 0)
    ))?;
    if radical.is_empty() || texts(&radical) == ["1"] {
        return Ok(());
    }
    let theirs = read(format!("ideal H=slocus(F); {}", printed_basis("H", 0)))?;
    let ours = polys("singular-locus", &radical, &[], &options)?;
    for [ideal, others] in [[&ours, &theirs], [&theirs, &ours]] {
        let what = format!("the zeros of {ideal:?} outside those of {others:?}");
        require_equal(&what, texts(&ideal.saturate(others, &options)?), vec!["1".to_owned()])?;
    }
    Ok(())
}

/// The input is the generators and their Gröbner basis, so that most of it is superfluous.
pub fn minimal_generators_agree(problem: &Problem) -> Verdict {
    let options = problem.options();
    let mut system = problem.system()?;
    let basis = system.groebner_basis(&options)?;
    for member in basis.texts() {
        system.push_text(&member)?;
    }
    let minimal = polys("minimise", &system, &[], &options)?;
    require_equal(
        "the basis of the minimal generators",
        texts(&minimal.groebner_basis(&options)?),
        texts(&basis),
    )?;
    let script = format!("{} print(size(minbase(F)));", grevlex_input(problem));
    require_equal(&script, vec![minimal.len().to_string()], ask(&script)?)
}

pub fn colons_of_modules_agree(problem: &Problem) -> Verdict {
    let module = over_quotient(problem)?;
    let rank = problem.rank;
    let variables = problem.algebra.variables;
    let polynomials = match problem.seed % 3 {
        0 => format!("{}*{}", variables[0], variables[variables.len() - 1]),
        _ => format!("{}+1,{}", problem.cofactor, variables[0]),
    };
    let ideal = Polynomials::parse(&module.ring().free_module(0)?, &polynomials)?;
    let vectors = Polynomials::parse(module.ring(), &problem.query)?;
    let saturation = "module H=std(F); \
        while (size(reduce(quotient(H,J),H))>0) { H=std(quotient(H,J)); }";
    for (verb, others, statements, rank_of_result) in [
        ("intersect", &vectors, "module H=intersect(F,N+Q);", rank),
        ("colon", &vectors, "ideal H=quotient(F,N);", 0),
        ("colon", &ideal, "module H=quotient(F,J);", rank),
        ("saturate", &ideal, saturation, rank),
    ] {
        let script = format!(
            "{} {} F=F+Q; attrib(F,\"rank\",{rank}); {} {} {statements} {}",
            declare_ring(problem),
            input(problem),
            declared("N", rank, &problem.query),
            declared("J", 0, &polynomials),
            printed_basis("H", rank_of_result)
        );
        // A result over the quotient ring is compared by the basis of its preimage.
        let ours = |options: &Options| {
            let result = polys(verb, &module, &[("others", others.into())], options)?;
            let mut preimage = Polynomials::parse(result.ring(), &texts(&result).join(","))?;
            for component in 0..rank_of_result.max(1) {
                let mut entries = vec!["0"; rank_of_result.max(1)];
                entries[component] = relation(problem);
                let entries = entries.join(",");
                preimage.push_text(&if rank_of_result > 0 {
                    format!("[{entries}]")
                } else {
                    entries
                })?;
            }
            preimage.groebner_basis(options)
        };
        require_same_basis(&problem.options(), ours, &script)?;
    }
    Ok(())
}
