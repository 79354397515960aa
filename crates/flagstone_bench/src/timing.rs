//! Measuring and printing.

use std::time::Instant;

/// The share of the queries that only warms a contender's buffers.
const WARM_UP: usize = 10;

/// Asks each query once, as a game would: repeated, their branches are learnt by the processor.
/// Gives the microseconds for one, leaving out the first tenth, and all the answers.
pub fn ask_once<Q: Copy, A>(queries: &[Q], mut ask: impl FnMut(Q) -> A) -> (f64, Vec<A>) {
    let (warming, timed) = queries.split_at(queries.len().div_ceil(WARM_UP));
    let mut answers = Vec::with_capacity(queries.len());
    answers.extend(warming.iter().map(|&query| ask(query)));
    let began = Instant::now();
    answers.extend(timed.iter().map(|&query| ask(query)));
    (began.elapsed().as_secs_f64() * 1e6 / timed.len() as f64, answers)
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

pub fn figure(value: f64) -> String {
    match value {
        _ if value.is_nan() => String::new(),
        ..10.0 => format!("{value:.1}"),
        _ => format!("{value:.0}"),
    }
}
