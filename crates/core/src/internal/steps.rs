//! A count of elementary steps, with which tests check time bounds.

/// Defines the module `steps`, which counts only while the calling crate is under test.
#[doc(hidden)]
#[macro_export]
macro_rules! step_counter {
    () => {
        mod steps {
            #[cfg(test)]
            thread_local!(static STEPS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });

            /// Notes `_steps` table look-ups, comparisons or counter updates.
            #[inline(always)]
            pub(crate) fn note(_steps: usize) {
                #[cfg(test)]
                STEPS.set(STEPS.get() + _steps);
            }

            /// The steps that `work` takes.
            #[cfg(test)]
            pub(crate) fn count(work: impl FnOnce()) -> usize {
                let before = STEPS.get();
                work();
                STEPS.get() - before
            }
        }
    };
}
