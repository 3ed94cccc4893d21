//! Dimensions, ring maps, minors, singular loci and minimal generators, on examples whose answers are classical.

use involutive::AlgebraKind::Commutative;
use involutive::front_end::{Answer, ArgumentValue, Arguments, Computation, Part, operation};
use involutive::{Polynomials, Result};

use crate::support::*;

fn file(text: &str) -> Polynomials {
    read(Commutative, "grevlex", text)
}

fn answer(verb: &str, list: &Polynomials, arguments: &Arguments) -> Result<Answer> {
    Computation::start(&with("")).apply(operation(verb)?, list.into(), arguments)
}

fn polys(verb: &str, list: &Polynomials, arguments: &Arguments) -> Result<Polynomials> {
    match answer(verb, list, arguments)?.part("polys") {
        Some(Part::Polynomials(polys)) => Ok(polys.clone()),
        _ => panic!("{verb} gives no polynomials"),
    }
}

fn variables(names: &str) -> (&'static str, ArgumentValue<'static>) {
    ("variables", ArgumentValue::Texts(names.split(' ').map(str::to_owned).collect()))
}

/// The dimension, the degree and the independent variables, with spaces between them.
fn size(list: &Polynomials) -> String {
    let answer = answer("dimension", list, &[]).unwrap();
    let [(_, Part::Integer(dimension)), (_, Part::Integer(degree)), (_, Part::Variables(free))] =
        &answer.parts()[..]
    else {
        panic!("the answer has other parts");
    };
    format!("{dimension} {degree} {}", named(list, vec![free.clone()])[0])
}

#[test]
fn the_twisted_cubic_has_degree_3_under_any_ordering_and_grading() {
    for order in ["grevlex", "lex", "lex:z,y,x", "weights(1,2,3)"] {
        for head in ["0", "7", "0\ndegrees: 1,2,3", "0\nparameters: a"] {
            let cubic = read(Commutative, order, &format!("x,y,z\n{head}\ny-x^2, z-x^3"));
            assert!(size(&cubic).starts_with("1 3 "), "{order} {head}");
        }
    }
}

#[test]
fn only_the_largest_components_count_for_the_degree() {
    for (text, expected) in [
        ("0", "3 1 xyz"),
        ("x, x-1", "-1 0 "),
        ("x^2-1, y^3, z-x", "0 6 "),
        ("x^2*y, x^2*z", "2 2 yz"),
        ("x^2000000000", "2 2000000000 yz"),
        ("relations: x*y\nx, z^2", "1 2 y"),
        ("[x,0,0], [y,0,0], [0,z^2,0], [0,0,z^3]", "2 5 xy"),
        ("[1,x,0]", "3 2 xyz"),
        ("[1,x], [0,1]", "-1 0 "),
    ] {
        assert_eq!(size(&file(&format!("x,y,z\n0\n{text}"))), expected, "{text}");
    }
}

#[test]
fn kernels_are_the_ideals_of_parametrised_varieties() {
    let kernel = |text, names| polys("kernel", &file(text), &[variables(names)]).unwrap();
    assert_proportional(&kernel("t\n0\nt^3, t^4, t^5", "x y z"), "y^2-x*z, x^3-y*z, x^2*y-z^2");
    assert_proportional(&kernel("a,b,c,d\n5\na*c, a*d, b*c, b*d", "a,b c,d"), "a*d-b*c");
    assert_proportional(&kernel("t\n0\n0, 2, t", "x y z"), "x, y-2");
    assert!(kernel("x,y\n0\nx+y, x*y", "s p").is_empty());
    // The derivatives vanish, although the polynomials are independent.
    assert!(kernel("x,y\n3\nx^3, y^3", "a b").is_empty());
    // The double angle maps the circle to itself.
    assert_proportional(
        &kernel("c,s\n0\nrelations: c^2+s^2-1\nc^2-s^2, 2*c*s", "x y"),
        "x^2+y^2-1",
    );
}

#[test]
fn a_graded_kernel_has_the_degrees_of_the_images() {
    let graded =
        |text| polys("kernel", &file(text), &[variables("x y"), ("graded", ArgumentValue::On)]);
    let cusp = graded("t\n0\ndegrees: 2\nt^2, t^3").unwrap();
    assert_eq!(cusp.ring().degrees(), Some(&[4, 6][..]));
    assert_eq!(cusp.betti_table(&with("")).unwrap().steps[1], [(12, 1)].into());
    for text in ["t\n0\nt^2+t, t", "t\n0\n1, t", "t\n0\n0, t"] {
        assert_refused(graded(text), "homogeneous images");
    }
}

#[test]
fn images_and_preimages_heed_the_relations_of_both_rings() {
    let image = |text, map| polys("image", &file(text), &[("images", file(map).into())]);
    assert_eq!(texts(&image("x,y\n0\n[x*y, 1]", "t\n0\nt+1, t-1").unwrap()), ["[t^2-1,1]"]);
    let nilpotent = "t\n0\nrelations: t^3\nt, t^2";
    assert_eq!(texts(&image("x,y\n0\nrelations: x*y\n(x+y)^2", nilpotent).unwrap()), ["t^2"]);
    assert_refused(image("x,y\n0\nrelations: x^2\ny", nilpotent), "do not obey the relations");
    assert_refused(image("x,y\n7\nx", nilpotent), "same field");
    assert_refused(image("x\n0\nx", nilpotent), "number 1 and the images 2");

    let arguments = [("images", file("x,y\n0\nx+y, x*y").into()), variables("s p")];
    for diagonal in ["x,y\n0\nx-y", "x,y\n0\nrelations: x-y\n0"] {
        assert_proportional(&polys("preimage", &file(diagonal), &arguments).unwrap(), "s^2-4*p");
    }
}

#[test]
fn newtons_identities_write_power_sums_in_the_elementary_symmetric_polynomials() {
    let written = |text, others| {
        let generators = file(text);
        let answer =
            answer("subalgebra", &generators, &[("others", beside(&generators, others).into())])
                .unwrap();
        let [(_, Part::List(members)), (_, Part::Polynomials(polys))] = &answer.parts()[..] else {
            panic!("the answer has other parts");
        };
        let of =
            |(member, text)| if matches!(member, &Part::Truth(true)) { text } else { "no".into() };
        Vec::from_iter(members.iter().zip(polys.texts()).map(of))
    };
    assert_eq!(
        written("x,y,z\n0\nx+y+z, x*y+x*z+y*z, x*y*z", "x^3+y^3+z^3+5, x^2*y, 0"),
        ["f1^3-3*f1*f2+3*f3+5", "no", "0"]
    );
    assert_eq!(written("t\n7\nt^2+t", "(t^2+t)^3+1, t"), ["f1^3+1", "no"]);
    // Modulo t^3 = 1, the square of t^2 is t.
    assert_eq!(written("t\n0\nrelations: t^3-1\nt^2", "t"), ["f1^2"]);
}

#[test]
fn elimination_into_the_subring_leaves_a_curve_a_curve() {
    let eliminated = |text, names| {
        polys("eliminate", &file(text), &[variables(names), ("subring", ArgumentValue::On)])
    };
    let cusp = eliminated("x,t,y\n0\ndegrees: 2,1,3\nx-t^2, y-t^3", "t t").unwrap();
    assert_eq!(cusp.to_string(), "x,y\n0\ndegrees: 2,3\nx^3-y^2\n");
    let over_cusp = "t,x,y\n0\nrelations: x-t^2, y-t^3\nt^3";
    assert_eq!(
        eliminated(over_cusp, "t").unwrap().to_string(),
        "x,y\n0\nrelations: x^3-y^2\ny,\nx^2\n"
    );
    assert_eq!(texts(&file(over_cusp).eliminate(&["t"], &with("")).unwrap()), ["y", "x^2"]);
    assert_refused(eliminated("x\n0\nx", "x"), "needs a variable");
}

#[test]
fn minors_have_their_signs_and_their_order() {
    let minors = |text, size| {
        polys("minors", &file(text), &[("size", ArgumentValue::Natural(size))]).unwrap()
    };
    let vandermonde = "a,b,c,d\n0\n[1,a,a^2,a^3], [1,b,b^2,b^3], [1,c,c^2,c^3], [1,d,d^2,d^3]";
    let determinant = minors(vandermonde, 4);
    let product = beside(&determinant, "(b-a)*(c-a)*(d-a)*(c-b)*(d-b)*(d-c)");
    assert_eq!(texts(&determinant), texts(&product));
    let sparse = "x,y\n0\n[x,0], [0,y], [1,0]";
    assert_eq!(texts(&minors(sparse, 2)), ["x*y", "-y"]);
    assert_eq!(texts(&minors(sparse, 1)), ["x", "y", "1"]);
    assert_eq!(texts(&minors(sparse, 0)), ["1"]);
    assert!(minors(sparse, 3).is_empty() && minors(sparse, u64::MAX).is_empty());

    let jacobian = polys("jacobian", &file("x,y\n3\nrelations: x*y\nx^3+y^2, 1"), &[]).unwrap();
    assert_eq!(
        texts(&jacobian),
        ["[0,-y]", "[0,0]", "[y,x]"].map(|row| texts(&beside(&jacobian, row)).remove(0))
    );
}

#[test]
fn components_of_every_dimension_show_their_singular_points() {
    for (text, expected) in [
        ("0", "1"),
        ("1", "1"),
        ("x^2+y^2+z^2-1", "1"),
        // Whitney's umbrella is singular along its handle.
        ("x^2-y^2*z", "x, y*z, y^2"),
        // The three axes have linear derivatives, whose minors of size 2 are quadrics.
        ("x*y, x*z, y*z", "x^2, y^2, z^2, x*y, x*z, y*z"),
        // A line meets a plane. The minor of size 2 is z^2, so the line gives less than the plane does.
        ("x*z, y*z", "x, y, z^2"),
        // The minors for the plane alone miss the cusp that lies above it.
        ("z*(z-1), z*(y^2-x^3)", "z-1, y, x^2"),
        // A simple point beside a plane is smooth, and a double one is not.
        ("z*(z-1), z*x, z*y", "1"),
        ("z*(z-1), z*x, z*y^2", "z-1, x, y"),
        ("relations: z\ny^2-x^3", "y, x^2"),
    ] {
        let locus = polys("singular-locus", &file(&format!("x,y,z\n0\n{text}")), &[]).unwrap();
        assert_eq!(up_to_scalars(&locus), up_to_scalars(&beside(&locus, expected)), "{text}");
    }
}

#[test]
fn minimal_generators_are_the_first_that_are_needed() {
    let minimal = |text: &str| polys("minimise", &file(text), &[]).map(|list| texts(&list));
    for field in ["0", "7", "0\nparameters: a"] {
        let of = |text| minimal(&format!("x,y,z\n{field}\n{text}")).unwrap();
        // The cubic is an S-polynomial of the two quadrics.
        assert_eq!(of("z^3, 0, x*z, x*y+z^2, 2*x*z, y^3"), ["x*z", "x*y+z^2", "y^3"]);
        assert_eq!(of("x, 3, 1"), ["3"]);
        assert!(of("0").is_empty());
        assert_eq!(of("degrees: 3,2,1\nx*z+y*z^2, x+y*z, y^2+z^4"), ["y*z+x", "z^4+y^2"]);
        assert_eq!(of("relations: x*y-z^2\nz^2, x, y^2"), ["x", "y^2"]);
        assert_eq!(of("[x^2*y,y^2], [x^2,y], [z^2,0]"), ["[x^2,y]", "[z^2,0]"]);
    }
    assert_refused(minimal("x,y\n0\nx^3-y^2"), "degrees: 2,3");
}

#[test]
fn colons_of_modules_are_modules_or_ideals() {
    let options = &with("");
    for order in ["grevlex", "pot-lex"] {
        let of = |text: &str| read(Commutative, order, &format!("x,y\n0\n{text}"));
        let module = of("[x^2*(y+1)^2,0], [0,x*y]");
        let ring = module.ring().free_module(0).unwrap();
        let by = |text| Polynomials::parse(&ring, text).unwrap();
        assert_proportional(&module.colon(&by("x"), options).unwrap(), "[x*(y+1)^2,0], [0,y]");
        assert_proportional(&module.saturate(&by("x"), options).unwrap(), "[(y+1)^2,0], [0,y]");
        assert_proportional(&module.saturate(&by("y+1"), options).unwrap(), "[x^2,0], [0,x*y]");
        assert_proportional(&module.colon(&by("0"), options).unwrap(), "[1,0], [0,1]");
        assert_proportional(
            &of("[1,1]").intersect(&of("[x,0], [0,y]"), options).unwrap(),
            "[x*y,x*y]",
        );
        // The determinant annihilates the cokernel of a matrix.
        let whole = of("[1,0], [0,1]");
        assert_eq!(texts(&of("[x,y], [y,x]").colon(&whole, options).unwrap()), ["x^2-y^2"]);
        assert_refused(module.saturate(&whole, options), "not by vectors");
        assert_refused(by("x").colon(&whole, options), "different rings");
    }
}

#[test]
fn colons_and_intersections_heed_the_relations() {
    let options = &with("");
    let on_cross = |text: &str| file(&format!("x,y\n0\nrelations: x*y\n{text}"));
    let x = ideal("x,y", "grevlex", "x");
    assert_eq!(on_cross("0").colon(&x, options).unwrap().to_string(), on_cross("y").to_string());
    assert_eq!(texts(&on_cross("y^2").saturate(&x, options).unwrap()), ["y"]);
    assert!(x.intersect(&on_cross("y"), options).unwrap().is_empty());
    assert_proportional(&on_cross("[0,0]").colon(&x, options).unwrap(), "[y,0], [0,y]");
    assert_eq!(texts(&on_cross("[0,0]").colon(&on_cross("[x,0]"), options).unwrap()), ["y"]);
}

#[test]
fn other_algebras_and_wrong_names_are_refused() {
    let words = free("x,y", "deglex", "x*y");
    for verb in ["dimension", "minimise", "jacobian", "singular-locus"] {
        assert_refused(answer(verb, &words, &[]).map(drop), "commutative rings");
    }
    assert_refused(polys("jacobian", &file("x\n0\n[x,1]"), &[]), "not for vectors");
    for (names, cause) in [
        ("a", "number 1 and the images 2"),
        ("a a", "twice"),
        ("a 2b", "no name"),
        ("a q", "twice"),
    ] {
        let images = file("t\n0\nparameters: q\nt, t^2");
        assert_refused(polys("kernel", &images, &[variables(names)]), cause);
    }
}
