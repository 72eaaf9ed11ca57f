//! The geometry of a model's picture, in points, which TikZ and SVG both draw.
//!
//! A world's name and atoms are inside its box, and each box has a cell of a grid to itself. So no
//! two labels overlap.

use fik_certs::logics::Countermodel;
use fik_certs::{Claim, WorldId};

use super::access::Access;
use super::edge::{Edge, Relation};
use super::hasse::Hasse;
use super::{atom_names, grid, is_fallible};
use crate::logic::forcing;
use crate::render::{Rendered, at_most};

const MOST_WORLDS: usize = 64;
const MOST_EDGES: usize = 256;

/// A box holds this many rows of atoms, of this many characters. More are listed apart.
const ROWS: usize = 3;
const ROW_LENGTH: usize = 16;

pub const ROW_HEIGHT: f64 = 11.0;
const CHARACTER_WIDTH: f64 = 5.6;
const GAP: Point = (40.0, 32.0);
const LOOP_REACH: f64 = 30.0;

/// Rightward and upward.
pub type Point = (f64, f64);

pub struct Frame<'a> {
    pub centre: Point,
    pub size: Point,
    pub inside: Inside<'a>,
}

/// What stands under a world's name.
#[derive(PartialEq)]
pub enum Inside<'a> {
    /// Its atoms, in rows.
    Atoms(Vec<Vec<&'a str>>),
    /// Dots, for atoms that do not fit.
    Dots,
    /// `⊥`, for a fallible world.
    Bottom,
}

pub struct Curve {
    pub edge: Edge,
    /// A cubic Bézier curve from border to border.
    pub points: [Point; 4],
    pub is_straight: bool,
}

pub struct Picture<'a> {
    pub frames: Vec<Frame<'a>>,
    pub curves: Vec<Curve>,
}

impl<'a> Picture<'a> {
    pub fn of(claim: &'a Claim, countermodel: &Countermodel, access: &Access) -> Rendered<Self> {
        let model = &countermodel.model;
        at_most(model.worlds.len(), MOST_WORLDS, "worlds")?;
        let hasse = Hasse::of(model)?;
        let edge = |relation| {
            move |(x, y): (WorldId, WorldId)| Edge { from: x.index(), to: y.index(), relation }
        };
        let mut edges: Vec<Edge> =
            hasse.covers.iter().copied().map(edge(Relation::Order)).collect();
        edges.extend(hasse.ties().map(edge(Relation::Tie)));
        edges.extend(access.pairs.iter().copied().map(edge(Relation::Access)));
        at_most(edges.len(), MOST_EDGES, "arrows")?;

        let clusters: Vec<Vec<usize>> =
            hasse.clusters.iter().map(|c| c.iter().map(|w| w.index()).collect()).collect();
        let frame = |world: WorldId| match is_fallible(countermodel, world) {
            true => Frame::around(Inside::Bottom),
            false => Frame::around(Inside::of(&atom_names(claim, &model.worlds[world.index()]))),
        };
        let mut frames: Vec<Frame> = forcing::worlds(model).map(frame).collect();
        let pitch =
            frames.iter().fold(GAP, |(x, y), f| (x.max(f.size.0 + GAP.0), y.max(f.size.1 + GAP.1)));
        for (frame, (column, row)) in frames.iter_mut().zip(grid::place(&clusters, &edges)) {
            frame.centre = (f64::from(column) * pitch.0, f64::from(row) * pitch.1);
        }
        let mut picture = Self { frames, curves: Vec::new() };
        edges.sort_by_key(|edge| edge.from == edge.to);
        edges.into_iter().for_each(|edge| picture.route(edge));
        Ok(picture)
    }

    /// Draws an edge along the first course that is as clear as any.
    fn route(&mut self, edge: Edge) {
        let (from, to) = (&self.frames[edge.from], &self.frames[edge.to]);
        let courses: Vec<[Point; 2]> = if edge.from == edge.to {
            let reach = LOOP_REACH + from.size.0.min(from.size.1) / 2.0;
            let course = |(x, y): Point| {
                let base =
                    (from.centre.0 + x * (from.size.0 - from.size.1).max(0.0) / 2.0, from.centre.1);
                [-0.45, 0.45]
                    .map(|side| (base.0 + reach * (x - side * y), base.1 + reach * (y + side * x)))
            };
            let slant = std::f64::consts::FRAC_1_SQRT_2;
            let slants = [(slant, slant), (-slant, slant), (slant, -slant), (-slant, -slant)];
            [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)]
                .into_iter()
                .chain(slants)
                .map(course)
                .collect()
        } else {
            let (dx, dy) = (to.centre.0 - from.centre.0, to.centre.1 - from.centre.1);
            let length = (dx * dx + dy * dy).sqrt();
            let course = |bend: f64| {
                let at = |t: f64| {
                    (
                        from.centre.0 + t * dx - bend * dy / length,
                        from.centre.1 + t * dy + bend * dx / length,
                    )
                };
                if bend == 0.0 { [at(0.5); 2] } else { [at(0.35), at(0.65)] }
            };
            [0.0, -16.0, 16.0, -30.0, 30.0, -45.0, 45.0, -65.0, 65.0, -90.0, 90.0]
                .map(course)
                .into()
        };
        let curves = courses.into_iter().map(|[first, second]| {
            let points = [from.border(first), first, second, to.border(second)];
            Curve { edge, points, is_straight: first == second }
        });
        let best = curves.min_by_key(|curve| self.obstruction(curve));
        self.curves.extend(best);
    }

    /// How much of a curve runs over a box, or along another curve.
    fn obstruction(&self, curve: &Curve) -> usize {
        let own: Vec<Point> = curve.samples().collect();
        let is_end = |world| world == curve.edge.from || world == curve.edge.to;
        let boxes = self.frames.iter().enumerate().filter(|&(world, _)| !is_end(world));
        let over_boxes: usize =
            boxes.map(|(_, f)| own.iter().filter(|&&point| f.is_near(point)).count()).sum();
        let neighbours =
            self.curves.iter().filter(|other| is_end(other.edge.from) || is_end(other.edge.to));
        let along: usize = neighbours
            .map(|other| {
                let is_near = |&&(x, y): &&Point| {
                    other.samples().any(|(u, v)| (x - u).abs().max((y - v).abs()) < 3.5)
                };
                own.iter().filter(is_near).count()
            })
            .sum();
        100 * over_boxes + along / 3
    }

    /// The lower left and the upper right corner of all that is drawn.
    pub fn bounds(&self) -> [Point; 2] {
        let corners =
            self.frames.iter().flat_map(|Frame { centre: (x, y), size: (w, h), .. }| {
                [(x - w / 2.0, y - h / 2.0), (x + w / 2.0, y + h / 2.0)]
            });
        corners.chain(self.curves.iter().flat_map(Curve::samples)).fold(
            [self.frames[0].centre; 2],
            |[low, high], (x, y)| {
                [
                    (low.0.min(x - 4.0), low.1.min(y - 4.0)),
                    (high.0.max(x + 4.0), high.1.max(y + 4.0)),
                ]
            },
        )
    }
}

fn length(row: &[&str]) -> usize {
    row.iter().map(|atom| atom.len() + 1).sum()
}

impl<'a> Inside<'a> {
    fn of(atoms: &[&'a str]) -> Self {
        let mut rows: Vec<Vec<&str>> = Vec::new();
        for &atom in atoms {
            match rows.last_mut() {
                Some(row) if length(row) + atom.len() <= ROW_LENGTH => row.push(atom),
                _ => rows.push(vec![atom]),
            }
        }
        let fits = rows.len() <= ROWS && rows.iter().all(|row| length(row) <= ROW_LENGTH + 1);
        if fits { Self::Atoms(rows) } else { Self::Dots }
    }
}

impl<'a> Frame<'a> {
    fn around(inside: Inside<'a>) -> Self {
        let (columns, lines) = match &inside {
            Inside::Atoms(rows) => {
                (rows.iter().map(|row| length(row)).max().unwrap_or(0), 1 + rows.len())
            }
            Inside::Dots | Inside::Bottom => (0, 2),
        };
        let size =
            (12.0 + CHARACTER_WIDTH * columns.max(3) as f64, 10.0 + ROW_HEIGHT * lines as f64);
        Self { centre: (0.0, 0.0), size, inside }
    }

    /// Where the ray from the centre toward a point leaves the box.
    fn border(&self, toward: Point) -> Point {
        let (dx, dy) = (toward.0 - self.centre.0, toward.1 - self.centre.1);
        let share =
            ((self.size.0 / 2.0 + 1.5) / dx.abs()).min((self.size.1 / 2.0 + 1.5) / dy.abs());
        (self.centre.0 + share * dx, self.centre.1 + share * dy)
    }

    fn is_near(&self, (x, y): Point) -> bool {
        (x - self.centre.0).abs() < self.size.0 / 2.0 + 4.0
            && (y - self.centre.1).abs() < self.size.1 / 2.0 + 4.0
    }
}

impl Curve {
    fn samples(&self) -> impl Iterator<Item = Point> {
        (0..=24).map(|step| {
            let (t, s) = (f64::from(step) / 24.0, 1.0 - f64::from(step) / 24.0);
            let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
            self.points
                .iter()
                .zip(weights)
                .fold((0.0, 0.0), |(x, y), (p, w)| (x + w * p.0, y + w * p.1))
        })
    }
}
