//! Shapes as plain data. A support that several shapes share is stored once, and is shared again when they are read.

use std::sync::Arc;

use borsh::{BorshDeserialize, BorshSerialize};
use rustc_hash::FxHashMap;

use crate::groebner::shape::Shape;
use crate::monomial::{Monoid, Monomial, Power};
use crate::run::{Budget, Result};

/// Numbers shared values by their addresses, in the order of their first use.
pub struct Numbering<T: ?Sized> {
    pub values: Vec<Arc<T>>,
    numbers: FxHashMap<*const (), u32>,
}

impl<T: ?Sized> Default for Numbering<T> {
    fn default() -> Self {
        Self { values: Vec::new(), numbers: FxHashMap::default() }
    }
}

impl<T: ?Sized> Numbering<T> {
    pub fn number(&mut self, value: &Arc<T>) -> u32 {
        *self.numbers.entry(Arc::as_ptr(value).cast()).or_insert_with(|| {
            self.values.push(value.clone());
            self.values.len() as u32 - 1
        })
    }
}

/// An optional first item, followed by the items from `start` on of the shared list with the number `list`.
/// It stores the monomials of a [`Shape`], or the columns of a reduced row.
#[derive(Clone, Copy, BorshSerialize, BorshDeserialize)]
pub struct Suffix {
    pub unit: Option<u32>,
    pub list: u32,
    pub start: u32,
}

impl Suffix {
    pub fn of(shape: &Shape, lists: &mut Numbering<[u32]>) -> Self {
        Self { unit: shape.unit, list: lists.number(&shape.support), start: shape.start as u32 }
    }

    pub fn shape(&self, lists: &[Arc<[u32]>], slot: usize) -> Option<Shape> {
        let support = lists.get(self.list as usize)?.clone();
        let start = self.start as usize;
        (start <= support.len()).then_some(Shape { unit: self.unit, support, start, slot })
    }
}

/// Shapes that refer to no table, and have no slots.
#[derive(BorshSerialize, BorshDeserialize)]
pub struct StoredShapes {
    monomials: Vec<Vec<Power>>,
    /// The supports, each as a list of positions in `monomials`.
    lists: Vec<Vec<u32>>,
    shapes: Vec<Suffix>,
}

impl StoredShapes {
    pub fn of(table: &impl Monoid, shapes: &[Shape], budget: &Budget) -> Result<Self> {
        let mut monomials = Vec::new();
        let mut positions = FxHashMap::default();
        let mut position = |m: Monomial| {
            *positions.entry(m).or_insert_with(|| {
                monomials.push(table.powers_of(m));
                monomials.len() as u32 - 1
            })
        };
        let mut supports = Numbering::default();
        let suffix = |shape: &Shape| Suffix {
            unit: shape.unit.map(&mut position),
            ..Suffix::of(shape, &mut supports)
        };
        let shapes = shapes.iter().map(suffix).collect();
        let mut lists = Vec::new();
        for support in supports.values {
            budget.count(support.len())?;
            lists.push(support.iter().map(|&m| position(m)).collect());
        }
        Ok(Self { monomials, lists, shapes })
    }

    /// Enters the monomials into `table`, and returns the shapes. The slot of each is its position in the
    /// list. Returns `None` if the data are invalid.
    pub fn shapes(&self, table: &mut impl Monoid, budget: &Budget) -> Result<Option<Vec<Shape>>> {
        let mut monomials = Vec::with_capacity(self.monomials.len());
        for powers in &self.monomials {
            budget.check_at(monomials.len())?;
            if !table.accepts_powers(powers) {
                return Ok(None);
            }
            let Ok(m) = table.intern(powers) else { return Ok(None) };
            monomials.push(m);
        }
        let monomial = |&position: &u32| monomials.get(position as usize).copied();
        let lists = self.lists.iter().map(|list| list.iter().map(monomial).collect());
        let Some(lists) = lists.collect::<Option<Vec<_>>>() else { return Ok(None) };
        let shape = |(slot, suffix): (usize, &Suffix)| {
            let unit =
                if let Some(position) = &suffix.unit { Some(monomial(position)?) } else { None };
            Some(Shape { unit, ..suffix.shape(&lists, slot)? })
        };
        Ok(self.shapes.iter().enumerate().map(shape).collect())
    }
}
