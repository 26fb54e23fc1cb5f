//! Joins the lowering to the model, and holds the two against the reference.

mod judge;
mod road;
mod sweep;

pub use judge::{Judge, Verdict};
pub use road::{Outcome, Road, Stage};
pub use sweep::{Case, Group, Mismatch, Report};
