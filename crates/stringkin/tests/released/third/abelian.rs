use stringkin::{abelian, core};

fn powers_next_unless<S: core::Letter>(
    this: &mut abelian::Powers<'_, S>,
    stop: impl FnMut() -> bool,
) -> Option<abelian::Power> {
    abelian::Powers::next_unless(this, stop)
}
