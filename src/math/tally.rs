//! Means, variances and Student intervals.
