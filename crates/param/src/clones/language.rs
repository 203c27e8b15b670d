//! The languages that the lexer knows: their names, file extensions and keywords.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;

/// A programming language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// C, C++, Objective-C and CUDA, which share header files.
    C,
    /// C#.
    CSharp,
    /// Go.
    Go,
    /// Java.
    Java,
    /// JavaScript and TypeScript.
    JavaScript,
    /// Kotlin.
    Kotlin,
    /// Python.
    Python,
    /// Rust.
    Rust,
    /// Swift.
    Swift,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] = &[
        Self::C,
        Self::CSharp,
        Self::Go,
        Self::Java,
        Self::JavaScript,
        Self::Kotlin,
        Self::Python,
        Self::Rust,
        Self::Swift,
    ];

    /// Its name, in lower-case letters.
    pub fn name(self) -> &'static str {
        self.syntax().name
    }

    /// The language of files with this extension, which is given without its dot, in any case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| {
            language.syntax().extensions.split(' ').any(|its| its.eq_ignore_ascii_case(extension))
        })
    }

    pub(super) fn syntax(self) -> &'static Syntax {
        &SYNTAX[self as usize]
    }
}

#[derive(Debug)]
pub(super) struct Syntax {
    name: &'static str,
    extensions: &'static str,
    /// Reserved words. A word that is a keyword only in some places is left to be a name, unless
    /// it is rare as one.
    keywords: &'static str,
    keyword_set: OnceLock<Keywords>,
}

impl Syntax {
    const fn new(name: &'static str, extensions: &'static str, keywords: &'static str) -> Self {
        Self { name, extensions, keywords, keyword_set: OnceLock::new() }
    }

    pub(super) fn keywords(&self) -> impl Iterator<Item = &'static str> {
        self.keywords.split(' ')
    }

    pub(super) fn keyword_set(&self) -> &Keywords {
        self.keyword_set.get_or_init(|| {
            let mut set = Keywords { words: FxHashSet::default(), lengths: [0; 256] };
            for word in self.keywords().map(str::as_bytes) {
                set.words.insert(word);
                set.lengths[Keywords::slot(word)] |= 1 << word.len();
            }
            set
        })
    }
}

#[derive(Debug)]
pub(super) struct Keywords {
    words: FxHashSet<&'static [u8]>,
    /// The lengths of the keywords in each slot, as bits. They rule out most names without a hash.
    lengths: [u32; 256],
}

impl Keywords {
    fn slot(word: &[u8]) -> usize {
        usize::from(word[0].wrapping_mul(29).wrapping_add(word[word.len() - 1]))
    }

    #[inline]
    pub(super) fn contains(&self, word: &[u8]) -> bool {
        self.lengths[Self::slot(word)] >> (word.len() % 32) & 1 == 1 && self.words.contains(word)
    }
}

/// In the order of the variants.
static SYNTAX: [Syntax; Language::ALL.len()] = [
    Syntax::new(
        "c",
        "c h cc cpp cxx c++ hh hpp hxx h++ inl ipp tcc cu cuh m mm ino",
        "_Alignas _Alignof _Atomic _Bool _Complex _Generic _Noreturn _Static_assert _Thread_local \
         alignas alignof asm auto bool break case catch char char16_t char32_t char8_t class \
         co_await co_return co_yield concept const const_cast consteval constexpr constinit \
         continue decltype default delete do double dynamic_cast else enum explicit export extern \
         false float for friend goto if inline int long mutable namespace new noexcept nullptr \
         operator private protected public register reinterpret_cast requires restrict return \
         short signed sizeof static static_assert static_cast struct switch template this \
         thread_local throw true try typedef typeid typename typeof union unsigned using virtual \
         void volatile wchar_t while",
    ),
    Syntax::new(
        "csharp",
        "cs csx",
        "abstract as async await base bool break byte case catch char checked class const \
         continue decimal default delegate do double else enum event explicit extern false \
         finally fixed float for foreach goto if implicit in int interface internal is lock long \
         namespace new null object operator out override params private protected public readonly \
         ref return sbyte sealed short sizeof stackalloc static string struct switch this throw \
         true try typeof uint ulong unchecked unsafe ushort using var virtual void volatile while \
         yield",
    ),
    Syntax::new(
        "go",
        "go",
        "break case chan const continue default defer else fallthrough false for func go goto if \
         import interface map nil package range return select struct switch true type var",
    ),
    Syntax::new(
        "java",
        "java",
        "abstract assert boolean break byte case catch char class const continue default do \
         double else enum extends false final finally float for goto if implements import \
         instanceof int interface long native new null package private protected public return \
         short static strictfp super switch synchronized this throw throws transient true try var \
         void volatile while yield",
    ),
    Syntax::new(
        "javascript",
        "js jsx mjs cjs ts tsx mts cts",
        "as async await break case catch class const continue debugger default delete do else \
         enum export extends false finally for function if implements import in instanceof \
         interface keyof let new null of private protected public readonly return static super \
         switch this throw true try typeof var void while with yield",
    ),
    Syntax::new(
        "kotlin",
        "kt kts",
        "as break catch class companion continue do else enum false finally for fun if import in \
         interface is null object override package private protected public return super suspend \
         this throw true try typealias val var when while",
    ),
    Syntax::new(
        "python",
        "py pyi pyw",
        "False None True and as assert async await break class continue def del elif else except \
         finally for from global if import in is lambda nonlocal not or pass raise return try \
         while with yield",
    ),
    Syntax::new(
        "rust",
        "rs",
        "Self _ as async await break const continue crate dyn else enum extern false fn for if \
         impl in let loop match mod move mut pub ref return self static struct super trait true \
         type unsafe use where while",
    ),
    Syntax::new(
        "swift",
        "swift",
        "Self _ as associatedtype async await break case catch class continue default defer deinit \
         do else enum extension fallthrough false fileprivate for func guard if import in init \
         inout internal is let nil operator override private protocol public repeat rethrows \
         return self static struct subscript super switch throw throws true try typealias var \
         where while",
    ),
];
