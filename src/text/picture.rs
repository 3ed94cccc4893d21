//! Draws the involutive cones of monomials in two or three variables, as SVG.
//!
//! A monomial is a point of the lattice of exponents, and is the *apex* of its cone. Three variables are drawn in an
//! oblique projection.

use std::fmt::Write;

use crate::division::Multiplicative;
use crate::run::{Budget, Result};

/// Okabe and Ito's colours, which most readers can tell apart.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
/// The length of an axis, in pixels.
const AXIS: f64 = 360.0;
/// The margin around the axes, in pixels.
const MARGIN: f64 = 60.0;
/// Beyond this many steps along an axis the lattice is left out.
const FINEST_LATTICE: u32 = 40;
/// Only this many cones are considered for a caption. Far fewer captions fit in the picture.
const MOST_CAPTIONS: usize = 2000;
/// An axis has at most this many numbers.
const MOST_TICKS: u32 = 12;
/// The direction of the third axis. It is askew, so that no two points of a small lattice coincide.
const DEPTH: [f64; 2] = [0.58, 0.41];
/// The room that a caption takes per character, in pixels.
const CHARACTER_WIDTH: f64 = 9.0;

type PicturePoint = [f64; 3];

struct Canvas {
    /// The displacement on the page for a unit step in each variable.
    steps: [[f64; 2]; 3],
    origin: [f64; 2],
    /// The last number on each axis.
    last: u32,
    /// The width and the height.
    size: [f64; 2],
    svg: String,
}

impl Canvas {
    fn new(variables: usize, last: u32) -> Self {
        let unit = AXIS / (f64::from(last) + 0.5);
        let across = [unit, 0.0];
        let up = [0.0, -unit];
        let forward = [-DEPTH[0] * unit, DEPTH[1] * unit];
        let steps = if variables == 2 { [across, up, [0.0; 2]] } else { [forward, across, up] };
        let depth = if variables == 2 { [0.0; 2] } else { DEPTH.map(|share| share * AXIS) };
        let size = depth.map(|depth| (AXIS + depth + 2.0 * MARGIN).round());
        Self { steps, origin: [MARGIN + depth[0], MARGIN + AXIS], last, size, svg: String::new() }
    }

    /// The coordinate at which axes and rays end.
    fn end(&self) -> f64 {
        f64::from(self.last) + 0.5
    }

    fn place(&self, point: PicturePoint) -> [f64; 2] {
        [0, 1].map(|i| self.origin[i] + (0..3).map(|x| point[x] * self.steps[x][i]).sum::<f64>())
    }

    fn figure(&mut self, element: &str, points: &[PicturePoint], style: &str) {
        let points = Vec::from_iter(
            points.iter().map(|&p| self.place(p)).map(|[x, y]| format!("{x:.1},{y:.1}")),
        );
        let _ = writeln!(self.svg, r#"<{element} points="{}" {style}/>"#, points.join(" "));
    }

    fn dot(&mut self, point: PicturePoint, radius: f64, colour: &str) {
        let [x, y] = self.place(point);
        let _ =
            writeln!(self.svg, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{colour}"/>"#);
    }

    fn label(&mut self, point: PicturePoint, [dx, dy]: [f64; 2], text: &str, style: &str) {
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

fn moved(mut point: PicturePoint, variable: usize, to: f64) -> PicturePoint {
    point[variable] = to;
    point
}

/// The text of a monomial, with its exponents as superscripts.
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

fn point(u: &[u32]) -> PicturePoint {
    std::array::from_fn(|x| u.get(x).map_or(0.0, |&exponent| exponent.into()))
}

/// A function that draws a picture, given the names of the variables, the apexes and their multiplicative variables.
pub type Painter = fn(&[String], &[Vec<u32>], &[Multiplicative], &Budget) -> Result<String>;

/// Draws each cone as a dot, with a ray for each multiplicative variable and a shaded face between any two rays.
pub fn draw(
    names: &[String],
    apexes: &[Vec<u32>],
    table: &[Multiplicative],
    budget: &Budget,
) -> Result<String> {
    let canvas = panel(names, apexes, table, last_tick(apexes), budget)?;
    Ok(document(canvas.size, &canvas.svg))
}

/// Draws two panels. The right one is the picture of [`draw`]. The left one has the cones of ordinary division: the
/// apexes that no other divides, with every variable multiplicative.
pub fn draw_beside_ordinary(
    names: &[String],
    apexes: &[Vec<u32>],
    table: &[Multiplicative],
    budget: &Budget,
) -> Result<String> {
    let mut minimal = Vec::new();
    for u in apexes {
        budget.count(apexes.len())?;
        if !apexes.iter().any(|v| v != u && v.iter().zip(u).all(|(a, b)| a <= b)) {
            minimal.push(u.clone());
        }
    }
    let all = vec![Multiplicative::all(names.len(), 0); minimal.len()];
    let left = panel(names, &minimal, &all, last_tick(apexes), budget)?;
    let right = panel(names, apexes, table, left.last, budget)?;
    let [width, height] = left.size;
    let mut body = String::new();
    for (canvas, title, shift) in [(left, "ordinary", 0.0), (right, "involutive", width)] {
        let middle = width / 2.0;
        let _ = write!(
            body,
            "<g transform=\"translate({shift})\">\n<text x=\"{middle}\" y=\"24\" text-anchor=\"middle\">{title}</text>\n{}</g>\n",
            canvas.svg
        );
    }
    Ok(document([2.0 * width, height], &body))
}

fn last_tick(apexes: &[Vec<u32>]) -> u32 {
    apexes.iter().flatten().max().map_or(0, |&exponent| exponent + 2).max(4)
}

fn document([width, height]: [f64; 2], body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"serif\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}

fn panel(
    names: &[String],
    apexes: &[Vec<u32>],
    table: &[Multiplicative],
    last: u32,
    budget: &Budget,
) -> Result<Canvas> {
    let mut canvas = Canvas::new(names.len(), last);
    draw_axes(&mut canvas, names);
    for ((u, variables), colour) in apexes.iter().zip(table).zip(COLOURS.iter().cycle()) {
        budget.check()?;
        draw_cone(&mut canvas, u, variables, colour);
    }
    draw_apexes(&mut canvas, names, apexes, budget)?;
    Ok(canvas)
}

fn draw_cone(canvas: &mut Canvas, u: &[u32], variables: &Multiplicative, colour: &str) {
    let apex = point(u);
    let end = canvas.end();
    let reach =
        |x: usize| if variables.left[x] { end } else { f64::from(u[x] + variables.power(x) - 1) };
    let rays = Vec::from_iter((0..u.len()).filter(|&x| reach(x) > apex[x]));
    for (i, &x) in rays.iter().enumerate() {
        let tip = moved(apex, x, reach(x));
        for &y in &rays[i + 1..] {
            let face = [apex, tip, moved(tip, y, reach(y)), moved(apex, y, reach(y))];
            canvas.figure("polygon", &face, &format!(r#"fill="{colour}" fill-opacity="0.2""#));
        }
        let style = format!(r#"stroke="{colour}" stroke-width="3" stroke-linecap="round""#);
        canvas.figure("polyline", &[apex, tip], &style);
    }
}

/// Draws the apexes with their captions. The dots are smaller on a finer lattice, and a caption that would cover
/// another caption or a dot is left out.
fn draw_apexes(
    canvas: &mut Canvas,
    names: &[String],
    apexes: &[Vec<u32>],
    budget: &Budget,
) -> Result<()> {
    let radius = (0.4 * (AXIS / canvas.end())).clamp(1.5, 6.0);
    // `taken` lists the occupied rectangles. Each is given by its left, top, right and bottom.
    let mut taken = Vec::new();
    for (u, colour) in apexes.iter().zip(COLOURS.iter().cycle()) {
        budget.check()?;
        canvas.dot(point(u), radius, colour);
        let [x, y] = canvas.place(point(u));
        taken.push([x - 1.0, y - 1.0, x + 1.0, y + 1.0]);
    }
    for u in apexes.iter().take(MOST_CAPTIONS) {
        budget.check()?;
        let text = caption(names, u);
        let [x, y] = canvas.place(point(u));
        let left = x + 8.0;
        let right = left + CHARACTER_WIDTH * text.chars().count() as f64;
        let top = y - 22.0;
        let bottom = y - 6.0;
        if !taken.iter().any(|&[l, t, r, b]| l < right && left < r && t < bottom && top < b) {
            canvas.label(point(u), [8.0, -8.0], &text, r#"font-style="italic""#);
            taken.push([left, top, right, bottom]);
        }
    }
    Ok(())
}

fn draw_axes(canvas: &mut Canvas, names: &[String]) {
    const LATTICE: &str = r##"stroke="#e4e4e4""##;
    const NUMBER: &str = r##"font-size="12" fill="#666" text-anchor="middle""##;
    const NAME: &str = r#"font-style="italic" font-size="18" text-anchor="middle""#;
    let last = canvas.last;
    let end = canvas.end();
    for (x, name) in names.iter().enumerate() {
        let on_axis = |at: f64| moved([0.0; 3], x, at);
        if last <= FINEST_LATTICE {
            for at in (1..=last).map(f64::from) {
                for y in (0..names.len()).filter(|&y| y != x) {
                    canvas.figure("polyline", &[on_axis(at), moved(on_axis(at), y, end)], LATTICE);
                }
            }
        }
        canvas.figure("polyline", &[[0.0; 3], on_axis(end)], r##"stroke="#444""##);
        let is_upright = canvas.steps[x][0] == 0.0;
        let beside = if is_upright { [-14.0, 4.0] } else { [0.0, 20.0] };
        for at in (0..=last).step_by(last.div_ceil(MOST_TICKS) as usize).skip(1) {
            canvas.label(on_axis(at.into()), beside, &at.to_string(), NUMBER);
        }
        canvas.label(on_axis(1.06 * end), [0.0, 5.0], name, NAME);
    }
}
