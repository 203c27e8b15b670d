//! On whose behalf a thread works.
//!
//! A program that runs several tasks at once needs to know that in code which takes no argument for it:
//! its allocator, its panic hook, a plain function for warnings. Threads from [`spawn`](super::spawn)
//! have the owner of the thread that started them.

use std::any::Any;
use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::sync::Arc;

/// Whatever the program keeps about one task.
pub type Owner = Arc<dyn Any + Send + Sync>;

thread_local! {
    // An allocator reads this, so it has no destructor: to register one takes memory.
    static OWNER: ManuallyDrop<RefCell<Option<Owner>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

/// The owner of this thread's work. Allocates nothing.
pub fn owner() -> Option<Owner> {
    OWNER.with(|owner| owner.borrow().clone())
}

/// Does `work` on behalf of `owner`.
pub fn with_owner<T>(owner: Option<Owner>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Owner>);

    impl Drop for Restore {
        fn drop(&mut self) {
            OWNER.with(|owner| owner.replace(self.0.take()));
        }
    }

    let _before = Restore(OWNER.with(|current| current.replace(owner)));
    work()
}
