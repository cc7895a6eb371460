//! Ranks and correlations.

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Shifts and scales `values` to a mean of 0 and a length of 1, so that the dot product of two
/// such lists is their correlation. Values that are all equal become zeros.
pub fn normalised(values: &[f64]) -> Vec<f64> {
    let mean = mean(values);
    let centred: Vec<f64> = values.iter().map(|value| value - mean).collect();
    let length = dot(&centred, &centred).sqrt().max(1e-9);
    centred.iter().map(|value| value / length).collect()
}

/// Each value's rank as a fraction between 0 and 1. Equal values share the mean of their ranks.
fn ranks(values: &[f64]) -> Vec<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let rank = |value: &f64| {
        let below = sorted.partition_point(|other| other < value);
        let up_to = sorted.partition_point(|other| other <= value);
        (below + up_to) as f64 / (2 * values.len()) as f64
    };
    values.iter().map(rank).collect()
}

pub fn spearman(a: &[f64], b: &[f64]) -> f64 {
    dot(&normalised(&ranks(a)), &normalised(&ranks(b)))
}

/// Replaces each value by the quantile of the normal distribution at its rank, so that a few
/// extreme times cannot dominate the fit. Tukey's lambda distribution approximates the quantile.
pub fn normal_scores(values: &[f64]) -> Vec<f64> {
    ranks(values).iter().map(|rank| 4.91 * (rank.powf(0.14) - (1.0 - rank).powf(0.14))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spearman_goes_by_rank_and_averages_ties() {
        assert!((spearman(&[1.0, 2.0, 3.0], &[900.0, 5.0, 4.0]) + 1.0).abs() < 1e-12);
        assert!((spearman(&[1.0, 2.0, 3.0], &[1.0, 7.0, 7.0]) - 0.75_f64.sqrt()).abs() < 1e-12);
    }
}
