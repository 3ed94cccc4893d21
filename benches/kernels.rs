//! Multiply-adds a second of each kernel: `cargo bench --features internals`.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use involutive::Kernel;
use involutive::internals::{BUNDLE, BlockKernel, LANES, Lanes, SmallPrime, SmallPrimeKernel};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

const PRIME: i32 = i32::MAX;
const ROWS: usize = 256;
const ENTRIES: usize = 1000;

/// Adds sparse rows to a block that fits the second cache, and to one that does not.
fn add_rows(criterion: &mut Criterion) {
    let mut random = StdRng::seed_from_u64(0);
    let mut element = || random.random_range(-PRIME / 2..=PRIME / 2);
    let entries =
        Vec::from_iter((0..BUNDLE).map(|_| Vec::from_iter((0..ENTRIES).map(|_| element()))));
    let entries = Vec::from_iter(entries.iter().map(Vec::as_slice));
    let factors = [(); BUNDLE].map(|()| Lanes([(); LANES].map(|()| element().into())));
    for width in [4_000, 150_000] {
        let gap = (width / ENTRIES) as u32;
        let mut row =
            |_| Vec::from_iter((0..ENTRIES as u32).map(|i| i * gap + random.random_range(0..gap)));
        let rows = Vec::from_iter((0..ROWS).map(&mut row));
        let mut block = vec![Lanes::default(); width];
        for bundle in [1, BUNDLE] {
            let mut group =
                criterion.benchmark_group(format!("{width} columns, bundles of {bundle}"));
            group.throughput(Throughput::Elements((ROWS * ENTRIES * bundle * LANES) as u64));
            for &kernel in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
                let arithmetic = SmallPrimeKernel::new(SmallPrime::new(PRIME as u32), kernel);
                group.bench_function(kernel.to_string(), |bencher| {
                    bencher.iter(|| {
                        rows.iter().for_each(|columns| {
                            arithmetic.add_rows(&mut block, columns, &factors, &entries[..bundle])
                        })
                    });
                });
            }
        }
    }
}

criterion_group!(kernels, add_rows);
criterion_main!(kernels);
