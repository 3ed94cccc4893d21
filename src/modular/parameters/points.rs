//! The values of the result at points: from replays here, from workers, or from the checkpoint.
//!
//! The points come in batches that depend on neither threads nor workers, so a resumed run finds the
//! batches that an earlier one has stored.

use std::array;
use std::sync::Arc;

use borsh::{BorshDeserialize, BorshSerialize};

use super::layout::FunctionLayout;
use super::oracle::{ParameterPoint, Values};
use super::pointwise::{POINTS, Pointwise, constant};
use crate::field::finite::CompactExtension;
use crate::field::packing::{PackedRing, Packing};
use crate::field::{AnyField, Extension};
use crate::groebner::Slots;
use crate::linalg::{FieldUser, MatrixContext, MatrixField};
use crate::modular::replay::Replay;
use crate::modular::scheduler::unless_unlucky;
use crate::modular::transport::WorkerRequest;
use crate::persist::{Delegation, TaskQueue, checksum};
use crate::run::{Fault, Result, parallel};

/// Threads share this many batches each, before the values are sorted by function.
const BATCHES_PER_THREAD: usize = 8;
/// A batch that goes to a file or a worker has about this many operations for each of its [`POINTS`].
const COST_OF_A_TASK: usize = 1 << 22;

/// Runs `user` with a compact form of the ring. Each form makes another copy of the interpolation in
/// the build, so only those are used that the extensions of small fields have.
pub fn with_ring_of_points<U: FieldUser>(ring: &AnyField, user: U) -> Result<U::Output> {
    if let Some(prime) = ring.as_small_prime() {
        return user.run(prime);
    }
    match ring.as_kind::<Extension>().and_then(Extension::compact).cloned() {
        Some(CompactExtension::Packed(compact)) => user.run(compact),
        Some(CompactExtension::UpTo2(compact)) => user.run(compact),
        Some(CompactExtension::UpTo4(compact)) => user.run(compact),
        _ => user.run(ring.clone()),
    }
}

/// Evaluates the unknown functions at one prime. They are the coefficients of the result, and then the
/// probes of the steps.
pub struct Evaluator<'a, F: MatrixField> {
    pub replay: &'a Replay,
    /// The layout of the input, to which the `constants` belong.
    pub layout: &'a FunctionLayout,
    pub field: F,
    pub constants: Slots<F>,
    /// The random weights of the probes, two for each row.
    pub weights: Vec<F::Element>,
}

/// What it takes for values to be kept in files, or to come from workers.
pub struct Outside<'a> {
    pub job: &'a Arc<Vec<u8>>,
    pub queue: Option<&'a TaskQueue>,
    pub packing: &'a Packing,
    pub functions: usize,
}

/// The request for the values at some points. All elements are packed.
#[derive(BorshSerialize, BorshDeserialize)]
pub struct PointsRequest {
    ring: PackedRing,
    constants: Vec<Vec<u8>>,
    weights: Vec<u8>,
    points: Vec<Vec<u8>>,
}

impl<F: MatrixField> Evaluator<'_, F> {
    pub fn values(
        &self,
        points: &[ParameterPoint<F>],
        outside: Option<&Outside>,
        context: MatrixContext,
    ) -> Result<Values<F>> {
        let cost = self.replay.trace.cost();
        let threads = context.threads_for(cost.saturating_mul(points.len()));
        let context = MatrixContext { single_thread: true, ..context };
        // The batches must not depend on threads or workers, so that a resumed run asks for the same.
        let replays =
            outside.map_or(1, |outside| COST_OF_A_TASK.div_ceil(1 + cost + outside.functions));
        let batches = Vec::from_iter(points.chunks(replays * POINTS));
        let has_workers = outside.is_some_and(|outside| outside.queue.is_some());
        let mut values: Values<F> = Vec::new();
        for round in
            batches.chunks(if has_workers { usize::MAX } else { threads * BATCHES_PER_THREAD })
        {
            let found = match outside {
                Some(outside) => self.by_way_of(outside, round, threads, context)?,
                None => parallel::map(threads, round.len(), |i| self.replay(round[i], context))?,
            };
            for (batch, found) in round.iter().zip(found) {
                values.resize(found.len() / batch.len(), Vec::new());
                for (known, own) in values.iter_mut().zip(found.chunks(batch.len())) {
                    known.extend_from_slice(own);
                }
                context.budget.count(values.len())?;
            }
        }
        Ok(values)
    }

    /// The values of [`Evaluator::replay`] for each batch. They come from the checkpoint or from
    /// workers where that is possible.
    fn by_way_of(
        &self,
        outside: &Outside,
        batches: &[&[ParameterPoint<F>]],
        threads: usize,
        context: MatrixContext,
    ) -> Result<Slots<F>> {
        let budget = context.budget;
        let request = |i: usize| WorkerRequest::Points(self.request(outside.packing, batches[i]));
        let file = |i: usize| {
            context
                .persistence
                .checkpoint()
                .map(|folder| (folder, folder.name("points", &(checksum(outside.job), request(i)))))
        };
        let keep = |i: usize, values: &[F::Element]| {
            file(i).map_or(Ok(()), |(folder, name)| {
                folder.write(&name, &outside.packing.pack(&self.field, values))
            })
        };
        let unpack = |i: usize, bytes: Vec<u8>| {
            let values = outside.packing.unpack(&self.field, &bytes);
            values.filter(|values| values.len() == outside.functions * batches[i].len())
        };

        let mut found = Vec::new();
        for i in 0..batches.len() {
            budget.check()?;
            let read = file(i)
                .map(|(folder, name)| folder.read(&name, |bytes| Ok(unpack(i, bytes)), budget));
            found.push(read.transpose()?.flatten());
        }
        budget
            .notes()
            .tally(|statistics| statistics.recalled += found.iter().flatten().count() as u64);
        let missing =
            |found: &[Option<_>]| Vec::from_iter((0..found.len()).filter(|&i| found[i].is_none()));

        if let Some(queue) = outside.queue {
            // If a worker finds a point unlucky, the batch is repeated here, and fails in the same way.
            let check = |&i: &usize, reply: Option<_>| {
                reply.map_or(Some(None), |bytes| unpack(i, bytes).map(Some))
            };
            let here = |i: usize| self.replay(batches[i], context).map(Some);
            let wanted = missing(&found);
            let receive = |i: usize, reply: Option<Option<Vec<_>>>| {
                found[i] = reply.flatten();
                found[i].iter().try_for_each(|values| keep(i, values))
            };
            Delegation::new(queue, outside.job.clone()).for_each(
                wanted,
                request,
                check,
                (threads, here),
                receive,
                budget,
            )?;
        }
        let rest = missing(&found);
        let computed = parallel::map(threads, rest.len(), |k| {
            let values = self.replay(batches[rest[k]], context)?;
            keep(rest[k], &values).map(|()| values)
        })?;
        let mut computed = computed.into_iter();
        Ok(found.into_iter().filter_map(|values| values.or_else(|| computed.next())).collect())
    }

    fn request(&self, packing: &Packing, points: &[ParameterPoint<F>]) -> PointsRequest {
        let pack = |list: &Vec<F::Element>| packing.pack(&self.field, list);
        PointsRequest {
            ring: packing.packed_ring(),
            constants: self.constants.iter().map(pack).collect(),
            weights: pack(&self.weights),
            points: points.iter().map(pack).collect(),
        }
    }

    /// The values of the first function at all points, then those of the second, and so on.
    fn replay(
        &self,
        points: &[ParameterPoint<F>],
        context: MatrixContext,
    ) -> Result<Vec<F::Element>> {
        let field = Pointwise { field: self.field.clone(), kernel: context.kernel };
        let weights = Vec::from_iter(
            self.weights.as_chunks().0.iter().map(|pair: &[_; 2]| pair.each_ref().map(constant)),
        );
        let mut values = Vec::new();
        for (group, first) in points.chunks(POINTS).zip((0..).step_by(POINTS)) {
            let values_of =
                |parameter: usize| array::from_fn(|i| group[i % group.len()][parameter].clone());
            let point = Vec::from_iter((0..group[0].len()).map(values_of));
            let input =
                self.layout.values(&field, &self.constants, constant, &point, context.budget)?;
            let mut run = self.replay.input.start(field.clone(), self.replay.input.by_slot(input));
            let probes = self
                .replay
                .trace
                .replay_with_probes(&mut run, &weights, context)?
                .ok_or(Fault::Unlucky)?;
            let result = run.into_slots(&self.replay.result);
            let functions = result.iter().map(Vec::len).sum::<usize>() + probes.len();
            values.resize(functions * points.len(), self.field.zero());
            for (known, own) in
                values.chunks_mut(points.len()).zip(result.iter().flatten().chain(&probes))
            {
                known[first..][..group.len()].clone_from_slice(&own[..group.len()]);
            }
        }
        Ok(values)
    }
}

impl PointsRequest {
    /// A worker's reply. `None` if the request does not fit the job.
    pub fn reply(
        &self,
        replay: &Replay,
        layout: &FunctionLayout,
        context: MatrixContext,
    ) -> Result<Option<Option<Vec<u8>>>> {
        let Some(packing) = Packing::of_packed(&self.ring, context.budget)? else {
            return Ok(None);
        };
        with_ring_of_points(
            &packing.ring,
            Replying { request: self, packing: &packing, replay, layout, context },
        )
    }
}

struct Replying<'a> {
    request: &'a PointsRequest,
    packing: &'a Packing,
    replay: &'a Replay,
    layout: &'a FunctionLayout,
    context: MatrixContext<'a>,
}

impl FieldUser for Replying<'_> {
    type Output = Option<Option<Vec<u8>>>;

    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
        let Self { request, packing, replay, layout, context } = self;
        let unpack = |lists: &[Vec<u8>]| {
            lists.iter().map(|bytes| packing.unpack(&field, bytes)).collect::<Option<Vec<_>>>()
        };
        let parts = unpack(&request.constants).zip(unpack(&request.points));
        let (Some((constants, points)), Some(weights)) =
            (parts, packing.unpack(&field, &request.weights))
        else {
            return Ok(None);
        };
        let fits = |point: &ParameterPoint<F>| {
            layout.is_sound(point.len(), replay.input.lengths.iter().sum())
        };
        if !points.first().is_some_and(fits)
            || points.iter().any(|point| point.len() != points[0].len())
        {
            return Ok(None);
        }
        let evaluator = Evaluator { replay, layout, field: field.clone(), constants, weights };
        let values = unless_unlucky(evaluator.replay(&points, context))?;
        Ok(Some(values.map(|values| packing.pack(&field, &values))))
    }
}
