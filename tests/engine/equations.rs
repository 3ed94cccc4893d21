//! Linear differential equations in unknown functions: the examples of docs/guide/equations.md, and their kin.

use involutive::{AlgebraKind, Polynomials};

use crate::support::*;

const JANET: &str = "z,y,x\n0\nunknowns: u\nu_zz + y*u_xx = 0, u_yy = 0";
/// Of the hyperbolic plane, with the metric (dx^2 + dy^2)/y^2.
const KILLING: &str = "x,y\n0\nunknowns: X,Y\ny*X_x = Y, X_y + Y_x = 0, y*Y_y = Y";
/// The field X d/dx + T d/dt + U d/du is a symmetry of u_t + u u_x = u_xx.
const BURGERS: &str = "x,t,u\n0\nunknowns: X,T,U\nT_x, T_u, X_u, U_uu, T_t = 2*X_x,
    U + u*X_x - X_t = 2*U_xu - X_xx, U_t + u*U_x = U_xx";
const MAXWELL: &str = "t,x,y,z\n0\nunknowns: E1,E2,E3,B1,B2,B3
    E1_t - B3_y + B2_z, E2_t - B1_z + B3_x, E3_t - B2_x + B1_y, E1_x + E2_y + E3_z,
    B1_t + E3_y - E2_z, B2_t + E1_z - E3_x, B3_t + E2_x - E1_y, B1_x + B2_y + B3_z";

fn equations(file: &str) -> Polynomials {
    read(AlgebraKind::Commutative, "grevlex", file)
}

fn solutions(system: &Polynomials, point: &str, degree: u32) -> Vec<Polynomials> {
    system.series_solutions(point, &with(&format!("max-degree={degree}"))).unwrap()
}

/// What the equations make of some functions. Each unknown is replaced by its function times one
/// constant unknown `c`, so that only the reader's own `diff` does any work.
fn residuals(system: &Polynomials, functions: &[String]) -> Vec<String> {
    let ring = system.ring();
    let variables = ring.variables();
    let mut lines = Vec::from_iter(variables.iter().map(|x| format!("diff(c,{x})")));
    let constants =
        equations(&format!("{}\n0\nunknowns: c\n{}", variables.join(","), lines.join(",")));
    lines.clear();
    for mut text in system.texts() {
        for (unknown, function) in ring.unknowns().iter().zip(functions) {
            text = with_function(&text, unknown, function);
        }
        lines.push(text);
    }
    texts(&constants.normal_forms(&beside(&constants, &lines.join(",")), &with("")).unwrap())
}

fn with_function(equation: &str, unknown: &str, function: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let pieces = equation.split_inclusive(|c| !is_in_name(c));
    let replaced = pieces.map(|piece| {
        let name = piece.trim_end_matches(|c| !is_in_name(c));
        let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
        if stem != unknown {
            return piece.to_owned();
        }
        let start = format!("(({function})*c)");
        subscript.chars().fold(start, |inner, x| format!("diff({inner},{x})"))
            + &piece[name.len()..]
    });
    replaced.collect()
}

/// The `known` solutions, each a list between commas, are polynomials that span all there are.
#[track_caller]
fn assert_solved_by(file: &str, point: &str, degree: u32, known: &[&str]) {
    let system = equations(file);
    let found = solutions(&system, point, degree);
    let dimension = basis(&system, "").quotient_dimension(&with("")).unwrap();
    assert_eq!((found.len(), dimension), (known.len(), Some(known.len().into())));
    for solution in &found {
        assert!(!solution.is_truncated());
        assert!(residuals(&system, &texts(solution)).iter().all(|r| r == "0"), "{solution:?}");
    }
    // The unit vectors become variables, and the least degree that mixes them is left out.
    let span = |lists: Vec<Vec<String>>| {
        let sum = |list: &Vec<String>| {
            Vec::from_iter(list.iter().zip(1..).map(|(p, i)| format!("({p})*e{i}")))
        };
        let terms = Vec::from_iter(lists.iter().map(|list| sum(list).join("+")));
        let variables = format!("{},e1,e2,e3,h", system.ring().variables().join(","));
        let list = ideal(&variables, "grevlex", &format!("{}, h^{}", terms.join(","), degree + 1));
        let homogeneous = list.homogenise("h").unwrap();
        let padded = homogeneous.texts().enumerate().map(|(i, p)| {
            let own: u32 =
                homogeneous.terms(i).unwrap()[0].powers.iter().map(|power| power.1).sum();
            format!("({p})*h^{}", degree + 1 - own)
        });
        let forms = beside(&list, &Vec::from_iter(padded).join(","));
        texts(&groebner(&forms, &format!("max-degree={}", degree + 1)))
    };
    let known = known.iter().map(|list| list.split(',').map(String::from).collect()).collect();
    assert_eq!(span(found.iter().map(texts).collect()), span(known));
}

#[test]
fn janets_example_has_twelve_solutions_and_two_conditions() {
    let system = equations(JANET);
    // Hausdorf and Seiler's basis.
    let expected = "u_yy, u_zz+y*u_xx, u_yxx, u_zyy, u_xxxx, u_zyxx, u_zxxxx";
    assert_eq!(texts(basis(&system, "").polynomials()), texts(&beside(&system, expected)));
    let known = [
        "1",
        "x",
        "y",
        "z",
        "x*y",
        "x*z",
        "y*z",
        "x*y*z",
        "x^2-y*z^2",
        "x^3-3*x*y*z^2",
        "3*x^2*z-y*z^3",
        "x^3*z-x*y*z^3",
    ];
    assert_solved_by(JANET, "", 5, &known);
    assert_solved_by(JANET, "x=1,y=-2,z=1/3", 5, &known);
    // Here y leads the first equation, and vanishes, but not under another ranking.
    assert_solved_by(&JANET.replacen("z,y,x", "x,y,z", 1), "", 5, &known);
    let conditions = system.syzygies(&with("")).unwrap();
    assert_eq!(conditions.ring().unknowns(), ["f1", "f2"]);
    assert!(is_zero(&system.combine(&conditions, &with("")).unwrap()));
    let third_order = beside(&conditions, "f1_yyy = f2_zzy + y*f2_yxx + 3*f2_xx");
    assert!(is_zero(&conditions.normal_forms(&third_order, &with("")).unwrap()));
}

#[test]
fn the_hyperbolic_plane_has_three_killing_vectors() {
    assert_solved_by(KILLING, "y=1", 3, &["1,0", "x,y", "x^2-y^2,2*x*y"]);
    let at_the_edge = equations(KILLING).series_solutions("x=1", &with("max-degree=2"));
    assert_refused(at_the_edge, "singular: the coefficient y vanishes");
}

#[test]
fn burgers_equation_has_five_symmetries() {
    assert_solved_by(BURGERS, "", 3, &["1,0,0", "0,1,0", "t,0,1", "x,2*t,-u", "x*t,t^2,x-t*u"]);
}

#[test]
fn maxwells_equations_conserve_charge_and_imply_the_wave_equation() {
    let system = equations(MAXWELL);
    let conditions = system.syzygies(&with("")).unwrap();
    let conservation = beside(&conditions, "f1_x+f2_y+f3_z = f4_t, f5_x+f6_y+f7_z = f8_t");
    assert_eq!(texts(&conditions), texts(&conservation));
    // Four functions of three variables are free.
    let invariants = system.invariants(&with("")).unwrap();
    assert_eq!(invariants.order, 1);
    assert_eq!(invariants.cartan_characters, [6_u8, 6, 4, 0].map(Into::into));
    let electric = system.eliminate(&["B1", "B2", "B3"], &with("")).unwrap();
    let wave = |e: &str| format!("{e}_tt-{e}_xx-{e}_yy-{e}_zz");
    let expected = format!("E1_x+E2_y+E3_z, {}, {}, {}", wave("E1"), wave("E2"), wave("E3"));
    assert_eq!(texts(&electric), texts(&groebner(&beside(&system, &expected), "")));
    // With constant coefficients and one order, cut series still solve the equations.
    let found = solutions(&system, "", 2);
    assert_eq!(found.len(), 6 + 16 + 30);
    assert!(found.iter().all(|field| residuals(&system, &texts(field)).iter().all(|r| r == "0")));
}

#[test]
fn cartans_characters_count_the_free_functions() {
    for (file, order, characters) in [
        ("x,y\n0\nunknowns: u,v\nu_x = v_y, u_y = -v_x", 1, &[2_u8, 0][..]),
        // These coordinates are characteristic, and so must be changed.
        ("x,y\n0\nunknowns: u\nu_xy + x*u", 2, &[2, 0]),
        ("x,y,z\n0\nunknowns: u\nu_xx + u_yy + u_zz", 2, &[3, 2, 0]),
        ("x,y\n0\nunknowns: u,v\nu_x + v_y", 1, &[2, 1]),
        (JANET, 5, &[0, 0, 0]),
    ] {
        let found = equations(file).invariants(&with("")).unwrap();
        assert_eq!(found.order, order, "{file}");
        assert_eq!(
            found.cartan_characters,
            Vec::from_iter(characters.iter().map(|&c| c.into())),
            "{file}"
        );
    }
}

#[test]
fn series_are_those_of_the_known_functions() {
    let series = |file: &str, point: &str, degree| {
        Vec::from_iter(solutions(&equations(file), point, degree).iter().flat_map(texts))
    };
    let airy = series("x\n0\nunknowns: u\nu'' = x*u", "", 7);
    assert_eq!(airy, ["1/180*x^6+1/6*x^3+1", "1/504*x^7+1/12*x^4+x"]);
    let secant = "x\n0\nparameters: T\nderivatives: T_x = 1+T^2\nunknowns: u\ndiff(u(x),x) = T*u";
    assert_eq!(series(secant, "T=0", 6), ["61/720*x^6+5/24*x^4+1/2*x^2+1"]);
    // Bell's numbers 1, 1, 2, 5, 15, over the factorials.
    let bell = "x\n0\nparameters: E\nderivatives: diff(E,x) = E\nunknowns: u\nu_x = E*u";
    assert_eq!(series(bell, "E=1", 4), ["5/8*x^4+5/6*x^3+x^2+x+1"]);
    assert_eq!(series("x\n0\nparameters: a\nunknowns: u\nu_x = a*u", "", 2), ["1/2*a^2*x^2+a*x+1"]);
    // 1 and log x, which is (x-1) - (x-1)^2/2 + ...
    assert_eq!(series("x\n0\nunknowns: u\nx*u_xx + u_x", "x=1", 2), ["1", "-1/2*x^2+2*x-3/2"]);
    assert_eq!(series("x\n7\nunknowns: u\nu_x = u", "", 2), ["4*x^2+x+1"]);
    let heat = read(AlgebraKind::Commutative, "lex", "t,x\n0\nunknowns: u\nu_t = u_xx");
    let found = solutions(&heat, "", 2);
    assert!(found.len() == 5 && found.iter().all(Polynomials::is_truncated));

    let refused = |file: &str, point: &str, settings: &str, cause: &str| {
        assert_refused(equations(file).series_solutions(point, &with(settings)), cause);
    };
    refused(secant, "", "max-degree=2", "needs a value for the function T");
    refused(secant, "T=0,z=1", "max-degree=2", "expected one of x, T");
    refused(secant, "x=1,x=2", "max-degree=2", "x has two values");
    refused(secant, "T=x", "max-degree=2", "unknown variable");
    refused(secant, "T=0", "", "max-degree");
    refused("x\n7\nunknowns: u\nu_x = u", "", "max-degree=7", "below degree 7");
    refused("x\n0\nunknowns: u\n(x^2-1)*u_x = u", "x=1", "max-degree=2", "x^2-1 vanishes");
    refused("x\n0\nx^2", "", "max-degree=2", "are for equations with unknowns");
}

#[test]
fn equations_read_back_as_they_are_printed() {
    for (file, expected) in [
        ("x,y\n0\nunknowns: u,v\nu_yx*x = (v + u_x)/y", "x*u_xy-1/y*u_x-1/y*v"),
        ("x,y\n0\nunknowns: u\ndiff(x*diff(u,x), x) + diff(x^2,x)*u(x,y)", "x*u_xx+u_x+2*x*u"),
        ("r,theta\n0\nunknowns: u\nu_r + diff(u,theta,2,r)", "diff(u,r,theta,2)+diff(u,r)"),
        ("x\n0\nunknowns: u,u_x\ndiff(u,x)", "diff(u,x)"),
        ("x\n0\nunknowns: E_1\nE_1_xx + diff(E_1,x,40)", "diff(E_1,x,40)+E_1_xx"),
        ("x\n0\nparameters: E,a\nderivatives: E_x = a*E\nunknowns: u\ndiff(E*u,x)", "E*u_x+E*a*u"),
    ] {
        let system = equations(file);
        assert_eq!(texts(&system), [expected]);
        let again = equations(&system.to_string());
        assert_eq!((again.ring(), texts(&again)), (system.ring(), texts(&system)));
    }
}

#[test]
fn what_is_no_linear_equation_gets_its_place_and_cause() {
    for (head, equation, column, cause) in [
        ("x,y", "u_x + u*v_y", 9, "nonlinear: two unknowns"),
        ("x,y", "(u+v)^2", 1, "nonlinear: an unknown has an exponent"),
        ("x,y", "u + 1/v", 7, "nonlinear: an unknown divides"),
        ("x,y", "u = w_x", 5, "unknown name \"w_x\""),
        ("x,y", "u_xz", 1, "z is no independent variable"),
        ("x,y,xy", "v + u_xy", 5, "ambiguous"),
        ("x,y", "u'", 1, "ambiguous"),
        ("x,y", "u, u_x = x", 4, "without an unknown"),
        ("x,y", "u(x)", 2, "depends on (x,y)"),
        ("x,y", "exp(x)*u", 1, "declare a function"),
        ("x,y", "diff(u,2)", 8, "an independent variable"),
    ] {
        let file = format!("{head}\n0\nunknowns: u,v\n{equation}");
        let message = try_read(AlgebraKind::Commutative, "grevlex", &file).unwrap_err().to_string();
        assert!(
            message.contains(&format!("line 4, column {column}:")) && message.contains(cause),
            "{message}"
        );
    }
    for (headings, cause) in [
        ("unknowns: x", "listed twice"),
        ("unknowns: u\nrank: 2", "takes no rank"),
        ("unknowns: u,u_x\nu_x", "ambiguous"),
        ("unknowns: u\nderivatives: E_x = 1", "from the heading parameters:"),
        ("unknowns: u\nparameters: E\nderivatives: E_x = y", "mixed derivatives of E"),
        ("unknowns: u\nparameters: E\nderivatives: E_xx = E", "only first derivatives"),
        ("unknowns: u\nparameters: E\nderivatives: E_x = E\nE(x)*u", "without arguments"),
    ] {
        assert_refused(
            try_read(AlgebraKind::Commutative, "grevlex", &format!("x,y\n0\n{headings}")),
            cause,
        );
    }
}
