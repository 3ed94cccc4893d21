//! The relations must be those that Gaussian elimination finds among the same vectors.

use super::*;
use crate::arith::Draws;
use crate::field::SmallPrime;
use crate::linalg::Span;
use crate::run::Budget;

#[test]
fn the_relations_are_the_first_dependences() -> Result<()> {
    let budget = Budget::default();
    let context = MatrixContext::for_tests(&budget);
    let mut draws = Draws::default();
    for round in 0..600 {
        let field = SmallPrime::new([2, 3, 32003, 2147483647][round % 4]);
        let size = 1 + draws.below(if round % 10 == 0 { 150 } else { 14 }) as usize;
        let stride = 1 + draws.below(size as u64) as usize;
        let successor = |i: usize| Some(i + stride).filter(|&j| j < size && draws.below(5) > 0);
        let successors = Vec::from_iter((0..size).map(successor));
        // Sparse images make short chains, and so many of them.
        let odds = 1 + draws.below(2 * size as u64) * draws.below(2);
        let mut random_vector = |_| {
            let entry = |_| {
                if draws.below(odds) == 0 {
                    field.centre(draws.below(field.prime().into()) as i32)
                } else {
                    0
                }
            };
            Vec::from_iter((0..size).map(entry))
        };
        let mut matrix = Vec::from_iter((0..size).map(&mut random_vector));
        let unit = |j| Vec::from_iter((0..size).map(|i| i32::from(i == j)));
        for (row, successor) in matrix.iter_mut().zip(&successors) {
            successor.iter().for_each(|&j| *row = unit(j));
        }
        let image_of: ImageOf<i32> =
            &|i, write| matrix[i].iter().enumerate().for_each(|(j, &c)| write(j, c));
        let mut hermite = Hermite::new(&field, &successors, image_of, context)?;
        let mut span = Span::default();
        let mut rank = 0;
        let mut vectors = Vec::from_iter((0..3).map(random_vector));
        while let Some(mut vector) = vectors.pop().or_else(|| hermite.unspanned().map(unit)) {
            let relation = hermite.enter(&field, &vector, context)?;
            rank += relation.length;
            for _ in 0..relation.length {
                assert_eq!(span.relate(&field, &vector, context)?, None);
                let mut image = vec![0; size];
                vector
                    .iter()
                    .zip(&matrix)
                    .for_each(|(&c, row)| field.add_multiple(&mut image, c, row));
                vector = image;
            }
            assert_eq!(span.relate(&field, &vector, context)?, Some(relation.tail));
        }
        assert_eq!(rank, size);
    }
    Ok(())
}
