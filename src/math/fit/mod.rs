//! Goodness of fit.
