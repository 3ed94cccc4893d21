//! Systems as other programs write them give what the same system gives in our own format.

use involutive::AlgebraKind::{self, Commutative, Differential};
use involutive::Polynomials;

use crate::support::*;

fn opened(kind: AlgebraKind, file: &str) -> Polynomials {
    read(kind, "grevlex", file)
}

/// The `pasted` file draws no warning, and what we print of it reads back.
#[track_caller]
fn assert_same(kind: AlgebraKind, pasted: &str, plain: &str) {
    let list = opened(kind, pasted);
    assert_eq!(list.warnings(), [""; 0], "{pasted}");
    assert_eq!(list.to_string(), opened(kind, plain).to_string());
    assert_eq!(opened(kind, &list.to_string()).to_string(), list.to_string());
}

#[track_caller]
fn is_refused(file: &str, cause: &str) {
    assert_refused(try_read(Commutative, "grevlex", file), cause);
}

#[track_caller]
fn warns(file: &str, words: &str) -> Polynomials {
    let list = opened(Commutative, file);
    assert!(
        matches!(list.warnings(), [warning] if warning.contains(words)),
        "{:?}",
        list.warnings()
    );
    list
}

#[test]
fn a_basis_from_msolve() {
    let comments = "#Reduced Groebner basis data\n#---\n#field characteristic: 101\n\
                    #variable order:       s, t\n#monomial order:       graded reverse lexicographical\n#---\n";
    let list = "[1*s^1*t^1+100,\n1*t^3+3*s^1]:\n";
    assert_same(Commutative, &format!("{comments}{list}"), "s,t\n101\ns*t-1, t^3+3*s");
    is_refused(list, "msolve's output names them only with -g");
    is_refused(&format!("{comments}[1*s^1"), "closes the list");
}

#[test]
fn a_system_from_phcpack() {
    let plain = "y,x\n0\ny^2+3/2*x-1/400, x*y-2";
    let system = " y**2 + 1.5*x - 2.5E-03;\n x*y\n - 2;\n";
    for head in ["2\n", " 2 2\n"] {
        for tail in ["", "\nTITLE : two conics?\n\nTHE SOLUTIONS :\n== err : 1.0E-16 ==\n"] {
            assert_same(Commutative, &format!("{head}{system}{tail}"), plain);
        }
    }
    assert_same(Commutative, "1\nx^2 + (1+2*i)*x;", "x\n0\nextension: i^2+1\nx^2+(1+2*i)*x");
    is_refused("1\nx - sin(x);", "polynomials only");
    is_refused("1\nx - 1.0D-02;", "E before the exponent");
    is_refused(&format!("3\n{system}"), "needs 3 polynomials");
    is_refused(&format!("2 3\n{system}"), "should have 3 variables, but has 2");
    assert_eq!(warns(&format!("1\n{system}"), "is ignored").len(), 1);
}

#[test]
fn names_with_indices() {
    for [u, v] in
        [["x(1)", "x(2)"], ["p_(1,2)", "p_(1,3)"], ["x(1)(2)", "x(-1)(0)"], ["a_{1,2}", "a_{2}"]]
    {
        let list = opened(Commutative, &format!("{u},{v}\n0\n2{u}*{v}-{v}^2"));
        assert_eq!(list.ring().variables(), [u, v]);
        assert_eq!(texts(&list), [format!("2*{u}*{v}-{v}^2")]);
        let ranked = read(Commutative, &format!("lex:{v},{u}"), &list.to_string());
        assert_eq!(texts(&ranked), [format!("-{v}^2+2*{u}*{v}")]);
        assert!(list.eliminate(&[u], &with("")).unwrap().is_empty());
    }
    assert_same(Commutative, "a[1, 2], b\n0\na[1, 2]*b", "a[1,2],b\n0\na[1,2]*b");
    is_refused("x(1),x(2)\n0\nx(3)", "unknown variable \"x(3)\"");
    is_refused("x(1..3)\n0\nx(1)", "list each name of a range");
}

/// That reading is released.
#[test]
fn without_such_names_a_bracket_multiplies() {
    assert_eq!(texts(&warns("x,y\n0\nx(2)-y", "is read as a product")), ["2*x-y"]);
}

#[test]
fn lists_equations_and_fractions() {
    for pasted in [
        "x,y\n0\n{x^2 - y/2 == 0, y^2 == 1}",
        "{x, y}\n0\n{\n x^{2} - 1//2*y,\n y^2 - 1\n};",
        "x,y\n0\n[x^2 - 1/2*y, y^2 - 1]:",
    ] {
        assert_same(Commutative, pasted, "x,y\n0\nx^2-1/2*y, y^2-1");
    }
    is_refused("x,y\n0\n{x, y", "closes the list");
    is_refused("x,y\n0\nx // y is left out", "may be a comment");
    is_refused("x\n0\nx/1//2", "needs brackets");
}

#[test]
fn derivatives_from_maple_and_sympy() {
    let file = |equation| format!("x,y\n0\nunknowns: f\n{equation}");
    for pasted in [
        "diff(f(x,y),x$2,y) = f(x,y)",
        "Diff(f(x,y),[x$2,y]) = f(x,y)",
        "[Derivative(f(x, y), (x, 2), y) - f(x, y)]",
    ] {
        assert_same(Differential, &file(pasted), &file("f_xxy = f"));
    }
}

#[test]
fn a_characteristic_as_an_expression() {
    for (pasted, plain) in [
        ("2^31-1", "2147483647"),
        ("2**64 - 2**32 + 1", "18446744069414584321"),
        ("15*2^27+1", "2013265921"),
        ("0xFFFFFFFB", "4294967291"),
        ("0x7fffffff", "2147483647"),
    ] {
        assert_same(Commutative, &format!("x\n{pasted}\n-x+1/2"), &format!("x\n{plain}\n-x+1/2"));
    }
    is_refused("x\n2^32-1\nx", "prime");
    is_refused("x\n2^(2^40)\nx", "past the limit");
    is_refused("x\n1-2^3\nx", "negative");
    is_refused("x\n2*x-1\n", "the characteristic (0 or a prime)");
}

#[test]
fn square_brackets_around_all_are_one_vector_with_a_warning() {
    let vector = warns("x,y\n0\n[\n x^2-y,\n y^2-1\n]\n", "read as one vector");
    assert_eq!(texts(&vector), ["[x^2-y,y^2-1]"]);
    assert_same(Commutative, "x,y\n0\n[x,y], [y,x]", "x,y\n0\nrank: 2\n[x,y], [y,x]");
    assert_same(Commutative, "x,y\n0\n[[x,y]]", "x,y\n0\nrank: 2\n[x,y]");
}

#[test]
fn lines_without_commas_are_added_up_with_a_warning() {
    let sum = warns("x,y\n0\nx^2+y^2-1\n-x+y\n", "line 4, column 1: this line is added");
    assert_eq!(texts(&sum), ["x^2+y^2-x+y-1"]);
    let sextic = "x^6 + 2*x^5*y + 3*x^4*y^2 + 4*x^3*y^3 + 5*x^2*y^4 + 6*x*y^5 + 7*y^6";
    warns(&format!("x,y\n0\n {sextic}\n -x^7 + 1"), "this line is added");
    let full_line = Vec::from_iter((2..20).map(|k| format!("x^{k}"))).join("+");
    for wrapped in ["x^2\n  -x", "x^2-\nx", "(x^2\n-x)", "x^2\n-x;", &format!("{full_line}\n-x")] {
        let file = |list: &str| format!("x\n0\n{list}");
        assert_same(Commutative, &file(wrapped), &file(&wrapped.replace('\n', "")));
    }
}

#[test]
fn orderings_of_singular_that_we_lack_are_refused() {
    for (order, cause) in [
        ("ds", "local ordering"),
        ("(dp(1),lp(1))", "do not add up"),
        ("wp(1,0,1)", "weight"),
        ("wp", "a weight for each"),
    ] {
        assert_refused(try_read(Commutative, order, "x,y,z\n0\nx"), cause);
    }
    assert_refused(try_read(Commutative, "dp", "x,y\n0\n[x,y],[y,x]"), "put c among the blocks");
}
