use stringkin::{core, ipm};

fn index_subrepetitions_with<S: core::Letter, E>(
    this: &ipm::Index<S>,
    delta: f64,
    periods: impl std::ops::RangeBounds<usize>,
    take: impl FnMut(&[ipm::Subrepetition]) -> Result<(), E>,
) -> Result<Result<(), E>, ipm::QueryError> {
    ipm::Index::subrepetitions_with::<E>(this, delta, periods, take)
}
