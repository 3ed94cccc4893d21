//! Files as people type and save them give the clean file's result, and wrong ones their place.

use involutive::AlgebraKind::{self, Commutative, Differential, Free, Weyl};
use involutive::{Error, Options, Polynomials, Result};

const CLEAN: &str = "x,y\n0\nx^2*y-1/2*y+3,\ny^2-2*x\n";

fn read(kind: AlgebraKind, file: impl AsRef<[u8]>) -> Result<String> {
    Ok(Polynomials::read(file.as_ref(), kind, None, &Options::default())?.to_string())
}

#[track_caller]
fn is_clean(file: impl AsRef<[u8]>) {
    assert_eq!(read(Commutative, file).as_deref(), Ok(CLEAN));
}

/// `expected` also reads as itself.
#[track_caller]
fn reads(kind: AlgebraKind, head: &str, typed: &str, expected: &str) {
    let expected = Ok(format!("{head}\n{expected}\n"));
    assert_eq!(read(kind, format!("{head}\n{typed}")), expected);
    assert_eq!(read(kind, expected.clone().unwrap()), expected);
}

#[track_caller]
fn means(typed: &str, expected: &str) {
    reads(Commutative, "x,y\n0", typed, expected);
}

#[track_caller]
fn is_refused(file: impl AsRef<[u8]>, place: (usize, usize), words: &str) {
    match read(Commutative, file) {
        Err(Error::Syntax { line, column, cause }) => {
            assert!((line, column) == place && cause.contains(words), "{line}:{column}: {cause}")
        }
        other => panic!("{other:?}"),
    }
}

#[test]
fn line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        is_clean(CLEAN.replace('\n', end));
        is_refused(["x", "0", "x,", "x+y"].join(end), (4, 3), "unknown variable");
    }
    is_clean(CLEAN.trim_end());
}

#[test]
fn byte_order_mark() {
    is_clean(format!("\u{feff}{CLEAN}"));
}

#[test]
fn utf16_with_or_without_a_mark() {
    for text in [CLEAN.to_owned(), format!("\u{feff}# Gröbner\n{CLEAN}")] {
        is_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
        is_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes)));
    }
}

#[test]
fn a_legacy_code_page_in_a_comment_only() {
    is_clean([b"# Gr\xf6bner \x85 x\n", CLEAN.as_bytes()].concat());
    is_refused(b"x\n0\nx\xb2", (3, 2), "save the file as UTF-8");
}

#[test]
fn blank_lines_and_comments() {
    is_clean(
        "\n# title\n\nx,y # names\n\n0 # field\n# first, second\nx^2*y-y/2+3, # a\n\ny^2-2*x #",
    );
}

#[test]
fn tabs_and_no_break_spaces() {
    is_clean("\tx,\u{a0}y \n 0\t\nx^2\t* y\u{a0}-\u{202f}1 / 2*y + 3 ,\n  y ^ 2-2*x");
}

#[test]
fn trailing_separators() {
    is_clean("x,y,\n0,\nx^2*y-1/2*y+3,\ny^2-2*x,\n");
    is_clean("x,y\n0\nx^2*y-1/2*y+3;\ny^2-2*x;");
}

#[test]
fn a_polynomial_over_several_lines() {
    is_clean("x,\ny\n0\nx^2*\ny-\n1/2*y\n+3, y^2\n-2*x");
}

#[test]
fn evans_format() {
    is_clean("x; y;\nx^2*y - 1/2*y + 3;\ny^2 - 2*x;\n");
    assert_eq!(read(Free, "x; y;\n5;\ny*x - x*y;").unwrap(), "x,y\n0\n5,\n-x*y+y*x\n");
}

#[test]
fn other_signs() {
    means("x**2 − y**(3)", "-y^3+x^2");
    means("x²y¹⁰ – 2·x × y", "x^2*y^10-2*x*y");
}

#[test]
fn products_without_a_sign() {
    means("2x + 3 y + x y + 2(x+1)(x-1)", "2*x^2+x*y+2*x+3*y-2");
    means("1/2x", "1/2*x");
}

#[test]
fn brackets_and_signs() {
    means("-(x-(y-1))^2", "-x^2+2*x*y-y^2-2*x+2*y-1");
    means("+x - -y * -2", "x-2*y");
    means("-2^2 + x^0", "-3");
}

#[test]
fn division_by_constants() {
    means("x/2 + (x+y)/(1+2)/2", "2/3*x+1/6*y");
}

#[test]
fn exact_decimals() {
    means("0.1*x + .25y + 2.", "1/10*x+1/4*y+2");
    reads(Commutative, "x\n5", "0.5x", "3*x");
}

fn warnings(file: &str) -> Vec<String> {
    let list = Polynomials::read(file.as_bytes(), Commutative, None, &Options::default());
    list.unwrap().warnings().to_vec()
}

#[track_caller]
fn warns(file: &str, place: &str, words: &str) {
    match &warnings(file)[..] {
        [only] => assert!(only.starts_with(place) && only.contains(words), "{only}"),
        others => panic!("{others:?}"),
    }
}

#[test]
fn exponent_notation() {
    means("2.5e-2*x + 1E3*y - 1e+3", "1/40*x+1000*y-1000");
    means("1e1x + .5e−1 y + 12.50E01", "10*x+1/20*y+125");
    means("x/2e2 + 2e1^2 + 1e20*y + 0e-7", "1/200*x+100000000000000000000*y+400");
    reads(Commutative, "x\n5", "5e-1*x", "3*x");
    reads(Commutative, "x,e\n0", "2E-1*e", "1/5*e");
    reads(Free, "x,y\n0", "1e1y*x", "10*y*x");
    assert!(warnings("x,e1\n0\n2.5e-2*x + 1E3*e1").is_empty());
    is_refused("x\n0\nx+1e1000000", (3, 3), "limit of 1000000 digits");
    is_refused("x\n0\nx+1e-99999999999999999999", (3, 3), "limit of 1000000 digits");
    is_refused("x\n0\n1e-2.5", (3, 2), "unknown variable");
    is_refused("x\n0\nx^1e3", (3, 4), "unknown variable");
}

#[test]
fn exponent_notation_in_headings() {
    let same = |typed, plain| assert_eq!(read(Commutative, typed).unwrap(), plain);
    same("x\n0\nextension: 1e1*i^2+2e1\ni^2*x", "x\n0\nextension: i^2+2\n-2*x\n");
    same("x\n0\nextension: 2e-4+e^2\ne^2*x", "x\n0\nextension: e^2+2*e-4\n(-2*e+4)*x\n");
    same("x,y\n0\nrules: y*x=2e1*x*y\ny*x", "x,y\n0\nrules: y*x=20*x*y\n20*x*y\n");
    is_refused("x\n0\nextension: i^2+2.5e-1\nparameters: e\nx", (3, 16), "ambiguous");
    warns("x,y,e\n0\nrules: y*x=x*y+2e-1\nx", "line 3, column 16", "2*e-1");
}

#[test]
fn exponent_notation_beside_a_declared_name() {
    let both = "write 2.5/10^2 for the number, or 2.5*e-2 for the product";
    is_refused("x,e\n0\nx-2.5e-2", (3, 3), both);
    is_refused("x\n0\nparameters: e\nx-2.5e-2", (4, 3), both);
    is_refused("x\n0\nextension: e^2+1\nx-2.5e-2", (4, 3), both);
    is_refused("x,E\n0\n2E3", (3, 1), "write 2*10^3 for the number, or 2*E^3 for the product");
    is_refused("x,e2\n0\n3e2x", (3, 1), "ambiguous");

    reads(Commutative, "x,e\n0", "x+2e-2", "x+2*e-2");
    warns("x,e\n0\nx+2e-2, 3e+1", "line 3, column 3", "2e-2 is read as 2*e-2");
    reads(Commutative, "e1,e2,e1x\n0", "1.5e1+3e2+2e1x", "3/2*e1+3*e2+2*e1x");
    warns("e1,e2\n0\n3e2", "line 3, column 1", "3e2 is read as 3*e2");
    warns("e1,e2\n0\n3e3", "line 3, column 1", "3e3 is read as 3*10^3");
    reads(Commutative, "x,e\n0", "2.5e - 2, 2.5e-x, x^2e-2", "5/2*e-2,\n-x+5/2*e,\nx^2*e-2");
    assert!(warnings("x,e\n0\n2*e-2, 2e - 2, 2.5e-x, x^2e-2").is_empty());
}

#[test]
fn a_comma_inside_a_number_separates_with_a_warning() {
    means("x-2,5", "x-2,\n5");
    for typed in ["x-2,5", "x-0,5*y", "x+1,000*y", "x = 1,25;"] {
        warns(&format!("x,y\n0\n{typed}"), "line 3", "write a point before the decimals");
    }
    for typed in ["x-2, 5", "x^2,5", "x-1,2*y", "x-1,0", "rank: 2\n[x-1,5]", "y,5"] {
        assert!(warnings(&format!("x,y\n0\n{typed}")).is_empty(), "{typed}");
    }
}

#[test]
fn equations() {
    means("x^2 = y - 1", "x^2-y+1");
}

#[test]
fn repeated_monomials() {
    means("x*y + 1 + y*x + x*x - x^2 + x y/2", "5/2*x*y+1");
}

#[test]
fn zero_polynomials() {
    means("0, x - x, 0*y", "0,\n0,\n0");
    assert_eq!(read(Commutative, "x\n0").unwrap(), "x\n0\n");
}

#[test]
fn huge_coefficients_modulo_a_prime() {
    // By Fermat, 10^600 is 1 modulo 7.
    reads(Commutative, "x\n7", &format!("1{}*x - 1/3", "0".repeat(600)), "x+2");
}

#[test]
fn names() {
    let head = "x_1,x[1],α,a[1,2],y',x₂\n0";
    reads(Commutative, head, "2α x[1]^2 + x_1 - a[1,2]*y' x₂", "2*x[1]^2*α-a[1,2]*y'*x₂+x_1");
}

#[test]
fn headings() {
    reads(Commutative, "x\n2\nextension: t^2+t+1", "t^3*x + 1/t", "x+t+1");
    reads(Commutative, "x\n0\nparameters: a", "x/(a-1) - x/(a+1)", "2/(a^2-1)*x");
    reads(Commutative, "x,y\n0\nrules: y*x=2*x*y", "y^2*x", "4*x*y^2");
    reads(Commutative, "x,y\n0\nrank: 2", "[x = 1, 0]", "[x-1,0]");
    assert_eq!(read(Commutative, "x\n0\n[x,1]").unwrap(), "x\n0\nrank: 2\n[x,1]\n");
}

#[test]
fn operators_by_leibniz() {
    reads(Weyl, "x,d\n0", "d^2*3*x^2", "3*x^2*d^2+12*x*d+6");
    reads(Differential, "x,d\n0", "d*(1/x)", "1/x*d-1/x^2");
}

#[test]
fn what_is_ambiguous_or_wrong_gets_its_place_and_cause() {
    is_refused("x,y\n0\nx + xy", (3, 5), "\"xy\"; write * between factors");
    is_refused("x,y\n15\nx", (2, 1), "neither 0 nor a prime");
    is_refused("x,y,x\n0\nx", (1, 5), "listed twice");
    is_refused("x\n7\nx/14", (3, 3), "denominator is zero");
    is_refused("x\n5\n0.2", (3, 1), "denominator is zero");
    is_refused("x,y\n0\n1/x", (3, 3), "only a constant");
    is_refused("x,y\n0\nx\ny", (4, 1), "an operator or a comma");
    is_refused("x,y\n0\nx 2", (3, 3), "an operator or a comma");
    is_refused("x,y\n0\nx,,y", (3, 3), "expected a number");
    is_refused("x,y\n0\nx^2^3", (3, 4), "needs brackets");
    is_refused("x,y\n0\nx^-1", (3, 3), "natural number");
    is_refused("x,y\n0\n(x+y", (3, 5), "closing bracket");
    is_refused("α\n0\nα+α$", (3, 4), "unexpected character");
    is_refused("x,y\nx+y", (2, 1), "the characteristic");
    is_refused("x\n0\n[x,1],\n[x]", (4, 1), "unequal lengths");
    is_refused("x\n0\norder: lex", (3, 1), "unknown heading");
    is_refused("", (1, 1), "the name of a variable");
}
