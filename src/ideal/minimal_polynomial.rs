//! Finds the least polynomial in one variable that lies in an ideal, without an elimination ordering.
//!
//! The normal forms of the powers of the variable are computed under any ordering, until they are linearly dependent
//! (Noro, 2002). In a Weyl algebra this is how a b-function is found. If the ideal has no such polynomial, the search
//! never ends, so it must have a rival.

use crate::division::Cones;
use crate::groebner::{Batch, Eliminator, MatrixAlgorithm, Shape, ShapeList, f4, remainders};
use crate::linalg::Matrix;
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier, ONE, UNKNOWN, entry};
use crate::persist::{Digest, digest};
use crate::run::Result;

/// Computes the minimal polynomial of the variable at this position, which must commute with all in the input.
pub struct MinimalPolynomial(pub usize);

impl MatrixAlgorithm<Exponents> for MinimalPolynomial {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, _: &Exponents) -> Digest {
        digest(&("minimal polynomial", self.0))
    }

    fn run(
        &self,
        monomials: &mut Exponents,
        generators: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        let basis = f4(monomials, generators, None, eliminator)?.shapes;
        budget.notes().method("normal forms of powers");
        let cones =
            Cones::conventional(monomials, basis.iter().map(Shape::lead).collect(), budget)?;
        let by = Multiplier::left(monomials.power(self.0, 1)?);
        let mut next = Shape::of_monomial(ONE).times_one();
        let mut forms = Vec::new();
        loop {
            // The test for dependence is made each time that the list has grown by a quarter.
            for _ in 0..=forms.len() / 4 {
                let form =
                    remainders(monomials, &Batch::of_rows([next]), &basis, &cones, eliminator)?
                        .remove(0);
                next = (by, form.clone());
                forms.push(form);
            }
            if let Some(relation) = least_relation(&forms, eliminator)? {
                let powers = relation.monomials().map(|exponent| monomials.power(self.0, exponent));
                let shapes = vec![relation.relabelled(powers.collect::<Result<_>>()?)];
                return Ok(ShapeList { shapes, truncated: false });
            }
        }
    }
}

/// The linear relation among the `forms` that ends earliest, if there is one. In place of monomials it has the
/// positions of the forms.
fn least_relation(
    forms: &[Shape],
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Option<Shape>> {
    let mut matrix = Matrix::default();
    let mut columns = Vec::new();
    for form in forms {
        for &m in form.tail() {
            let column = entry(&mut columns, m, UNKNOWN);
            if *column == UNKNOWN {
                *column = matrix.width as u32;
                matrix.width += 1;
            }
            matrix.pool.push(*column);
        }
        matrix.rows.push(matrix.last_row(None, form.slot, form.tail().len()));
    }
    // An identity matrix on the right records the combinations, with the latest form first.
    let mut positions = vec![UNKNOWN; matrix.width];
    for (position, row) in matrix.rows.iter_mut().enumerate().rev() {
        row.unit = Some(positions.len() as u32);
        positions.push(position as Monomial);
    }
    matrix.width = positions.len();
    Ok(eliminator.echelon(matrix, &positions)?.pop().filter(|last| last.lead() != UNKNOWN))
}
