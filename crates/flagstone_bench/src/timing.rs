//! Measuring and printing.

use std::time::{Duration, Instant};

const LEAST_TIME: Duration = Duration::from_millis(150);
const LEAST_PASSES: usize = 3;
/// A contender this slow is no rival, and is timed once.
const SLOW: Duration = Duration::from_millis(500);

/// Microseconds for each of the `queries` in a pass, by the fastest pass.
pub fn time(queries: usize, mut pass: impl FnMut()) -> f64 {
    let (start, mut best, mut passes) = (Instant::now(), Duration::MAX, 0);
    while start.elapsed() < LEAST_TIME || (passes < LEAST_PASSES && start.elapsed() < SLOW) {
        let began = Instant::now();
        pass();
        best = best.min(began.elapsed());
        passes += 1;
    }
    best.as_secs_f64() * 1e6 / queries as f64
}

pub fn heading(title: &str, columns: &[&str]) {
    println!(
        "\n{title}\n\n| {} |\n| --- |{}",
        columns.join(" | "),
        " ---: |".repeat(columns.len() - 1)
    );
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
