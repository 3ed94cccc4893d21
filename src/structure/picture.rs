//! The cones of monomials in two or three variables, as SVG.

use std::fmt::Write;

use crate::division::Multiplicative;

/// Okabe and Ito's colours, which most readers can tell apart.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
/// The length of an axis, and the margin around the axes, in pixels.
const AXIS: f64 = 360.0;
const MARGIN: f64 = 60.0;
/// Beyond this many steps along an axis the lattice is left out.
const FINEST_LATTICE: u32 = 40;
/// The cones that are tried for a caption. Far fewer fit.
const MOST_CAPTIONS: usize = 2000;

type Point = [f64; 3];

struct Canvas {
    /// The image of a unit step in each variable.
    steps: [[f64; 2]; 3],
    origin: [f64; 2],
    svg: String,
}

impl Canvas {
    fn place(&self, point: Point) -> [f64; 2] {
        [0, 1].map(|i| self.origin[i] + (0..3).map(|x| point[x] * self.steps[x][i]).sum::<f64>())
    }

    fn shape(&mut self, element: &str, points: &[Point], style: &str) {
        let points = Vec::from_iter(
            points.iter().map(|&p| self.place(p)).map(|[x, y]| format!("{x:.1},{y:.1}")),
        );
        let _ = writeln!(self.svg, r#"<{element} points="{}" {style}/>"#, points.join(" "));
    }

    fn dot(&mut self, point: Point, radius: f64, colour: &str) {
        let [x, y] = self.place(point);
        let _ =
            writeln!(self.svg, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{colour}"/>"#);
    }

    fn label(&mut self, point: Point, [dx, dy]: [f64; 2], text: &str, style: &str) {
        let [x, y] = self.place(point);
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let _ = writeln!(
            self.svg,
            r#"<text x="{:.1}" y="{:.1}" {style}>{text}</text>"#,
            x + dx,
            y + dy
        );
    }
}

fn moved(mut point: Point, variable: usize, to: f64) -> Point {
    point[variable] = to;
    point
}

/// A monomial with raised exponents.
fn caption(names: &[String], exponents: &[u32]) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    let factor = |(name, &exponent): (&String, &u32)| match exponent {
        0 => String::new(),
        1 => name.clone(),
        _ => name.chars().chain(exponent.to_string().bytes().filter_map(raised)).collect(),
    };
    let text: String = names.iter().zip(exponents).map(factor).collect();
    if text.is_empty() { "1".into() } else { text }
}

/// A cone is a dot, with a ray for each multiplicative variable and a shaded face between two rays.
pub fn draw(names: &[String], apexes: &[Vec<u32>], table: &[Multiplicative]) -> String {
    let n = names.len();
    let last = apexes.iter().flatten().max().map_or(0, |&exponent| exponent + 2).max(4);
    let (end, unit) = (f64::from(last) + 0.5, AXIS / (f64::from(last) + 0.5));
    // Seen askew, so that no two points of a small lattice coincide.
    let (steps, depth) = match n {
        2 => ([[unit, 0.0], [0.0, -unit], [0.0; 2]], [0.0; 2]),
        _ => ([[-0.58 * unit, 0.41 * unit], [unit, 0.0], [0.0, -unit]], [0.58 * AXIS, 0.41 * AXIS]),
    };
    let [width, height] = depth.map(|depth| (AXIS + depth + 2.0 * MARGIN).round());
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"serif\" font-size=\"16\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
    );
    let mut canvas = Canvas { steps, origin: [MARGIN + depth[0], MARGIN + AXIS], svg };
    draw_axes(&mut canvas, names, last, end);

    let apex =
        |u: &Vec<u32>| -> Point { std::array::from_fn(|x| u.get(x).map_or(0.0, |&e| e.into())) };
    let cones = || apexes.iter().zip(table).zip(COLOURS.iter().cycle());
    for ((u, variables), colour) in cones() {
        let reach = |x: usize| {
            if variables.left[x] { end } else { f64::from(u[x] + variables.power(x) - 1) }
        };
        let rays = Vec::from_iter(
            (0..n).filter(|&x| reach(x) > u[x].into()).map(|x| (x, moved(apex(u), x, reach(x)))),
        );
        for (i, &(_, first)) in rays.iter().enumerate() {
            for &(y, second) in &rays[i + 1..] {
                let face = [apex(u), first, moved(first, y, reach(y)), second];
                canvas.shape("polygon", &face, &format!(r#"fill="{colour}" fill-opacity="0.2""#));
            }
            canvas.shape(
                "polyline",
                &[apex(u), first],
                &format!(r#"stroke="{colour}" stroke-width="3" stroke-linecap="round""#),
            );
        }
    }
    // Dots shrink with the lattice, and a caption that would cover another or a dot is left out.
    let radius = (0.4 * unit).clamp(1.5, 6.0);
    let mut taken = Vec::new();
    for ((u, _), colour) in cones() {
        canvas.dot(apex(u), radius, colour);
        let [x, y] = canvas.place(apex(u));
        taken.push([x - 1.0, y - 1.0, x + 1.0, y + 1.0]);
    }
    for u in apexes.iter().take(MOST_CAPTIONS) {
        let ([x, y], text) = (canvas.place(apex(u)), caption(names, u));
        let [left, top, right, bottom] =
            [x + 8.0, y - 22.0, x + 8.0 + 9.0 * text.chars().count() as f64, y - 6.0];
        if !taken.iter().any(|&[l, t, r, b]| l < right && left < r && t < bottom && top < b) {
            canvas.label(apex(u), [8.0, -8.0], &text, r#"font-style="italic""#);
            taken.push([left, top, right, bottom]);
        }
    }
    canvas.svg + "</svg>\n"
}

fn draw_axes(canvas: &mut Canvas, names: &[String], last: u32, end: f64) {
    let spacing = last.div_ceil(12) as usize;
    for (x, name) in names.iter().enumerate() {
        let on_axis = |at: f64| moved([0.0; 3], x, at);
        for at in (1..=last).take_while(|_| last <= FINEST_LATTICE).map(f64::from) {
            for y in (0..names.len()).filter(|&y| y != x) {
                canvas.shape(
                    "polyline",
                    &[on_axis(at), moved(on_axis(at), y, end)],
                    r##"stroke="#e4e4e4""##,
                );
            }
        }
        canvas.shape("polyline", &[[0.0; 3], on_axis(end)], r##"stroke="#444""##);
        let beside = if canvas.steps[x][0] == 0.0 { [-14.0, 4.0] } else { [0.0, 20.0] };
        for at in (0..=last).step_by(spacing).skip(1) {
            canvas.label(
                on_axis(at.into()),
                beside,
                &at.to_string(),
                r##"font-size="12" fill="#666" text-anchor="middle""##,
            );
        }
        canvas.label(
            on_axis(1.06 * end),
            [0.0, 5.0],
            name,
            r#"font-style="italic" font-size="18" text-anchor="middle""#,
        );
    }
}
