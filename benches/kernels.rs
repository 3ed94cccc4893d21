//! Multiply-adds a second of each kernel: `cargo bench --features internals`.

use std::array::from_fn;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use involutive::Kernel;
use involutive::internals::{BlockKernel, Lanes, SmallPrime, SmallPrimeKernel, Sum};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

const PASSES: usize = 64;
const ENTRIES: usize = 1000;
const BUNDLES: [usize; 3] = [1, 8, 32];

/// Adds sparse rows to a block that fits the second cache, and to one that does not.
fn add_rows<S: Sum, const L: usize>(criterion: &mut Criterion, prime: i32) {
    let mut random = StdRng::seed_from_u64(0);
    let mut element = || random.random_range(-prime / 2..=prime / 2);
    let entries: [[i32; ENTRIES]; BUNDLES[2]] = from_fn(|_| from_fn(|_| element()));
    let entries = entries.each_ref().map(|row| &row[..]);
    let factors = entries.map(|_| Lanes::<S, L>(from_fn(|_| S::of_element(element()))));
    for width in [4_000, 150_000] {
        let gap = (width / ENTRIES) as u32;
        let mut row =
            |_| Vec::from_iter((0..ENTRIES as u32).map(|i| i * gap + random.random_range(0..gap)));
        let passes = Vec::from_iter((0..PASSES).map(&mut row));
        let mut block = vec![Lanes::default(); width];
        for bundle in BUNDLES {
            let name = format!("modulo {prime}, {width} columns, bundles of {bundle}");
            let mut group = criterion.benchmark_group(name);
            group.throughput(Throughput::Elements((PASSES * ENTRIES * bundle * L) as u64));
            for &kernel in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
                let arithmetic =
                    SmallPrimeKernel::<S, L>::new(SmallPrime::new(prime as u32), kernel);
                let mut add = |columns| {
                    arithmetic.add_rows(&mut block, columns, &factors, &entries[..bundle])
                };
                group.bench_function(kernel.to_string(), |bencher| {
                    bencher.iter(|| passes.iter().for_each(|columns| add(columns)));
                });
            }
        }
    }
}

fn all_sums(criterion: &mut Criterion) {
    add_rows::<i32, 32>(criterion, 32003);
    add_rows::<i64, 16>(criterion, i32::MAX);
}

criterion_group!(kernels, all_sums);
criterion_main!(kernels);
