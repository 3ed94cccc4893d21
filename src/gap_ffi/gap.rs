//! GAP's functions, looked up in the running process, so that the library needs neither GAP's
//! headers nor GAP itself. GAP 4.12 to 4.16 agree on all of them.

use std::ffi::{c_char, c_int, c_void};
use std::{mem, ptr, slice};

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};
use dashu_ratio::RBig;
use once_cell::sync::OnceCell;

use super::value::{GapValue, malformed};
use crate::api::Result;
use crate::run::Budget;

/// No request is nested more deeply.
const DEEPEST: usize = 64;

/// A handle that GAP gave out. The collector finds it on the stack, and moves only what it names.
#[derive(Clone, Copy, PartialEq)]
#[repr(transparent)]
pub struct Object(usize);

/// What GAP gives for an unbound entry of a list.
const UNBOUND: Object = Object(0);

macro_rules! functions {
    ($($field:ident = $symbol:literal: fn($($argument:ty),*) $(-> $result:ty)?;)*) => {
        pub struct Gap {
            $(pub(super) $field: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
        }

        impl Gap {
            fn look_up() -> Option<Self> {
                // SAFETY: the signatures are those of GAP's headers.
                Some(unsafe {
                    Self {$(
                        $field: mem::transmute::<
                            *mut c_void,
                            unsafe extern "C" fn($($argument),*) $(-> $result)?,
                        >(symbol($symbol)?),
                    )*}
                })
            }
        }
    };
}

functions! {
    is_int = c"GAP_IsInt": fn(Object) -> c_int;
    is_small_int = c"GAP_IsSmallInt": fn(Object) -> c_int;
    value_int = c"GAP_ValueInt": fn(Object) -> isize;
    size_int = c"GAP_SizeInt": fn(Object) -> isize;
    addr_int = c"GAP_AddrInt": fn(Object) -> *const Word;
    make_int = c"GAP_MakeObjInt": fn(*const Word, isize) -> Object;
    is_string = c"GAP_IsString": fn(Object) -> c_int;
    len_string = c"GAP_LenString": fn(Object) -> usize;
    addr_string = c"GAP_CSTR_STRING": fn(Object) -> *const u8;
    make_string = c"GAP_MakeStringWithLen": fn(*const u8, usize) -> Object;
    is_list = c"GAP_IsList": fn(Object) -> c_int;
    len_list = c"GAP_LenList": fn(Object) -> usize;
    elm_list = c"GAP_ElmList": fn(Object, usize) -> Object;
    new_list = c"GAP_NewPlist": fn(isize) -> Object;
    ass_list = c"GAP_AssList": fn(Object, usize, Object);
    new_record = c"GAP_NewPrecord": fn(isize) -> Object;
    elm_record = c"GAP_ElmRecord": fn(Object, Object) -> Object;
    ass_record = c"GAP_AssRecord": fn(Object, Object, Object);
    global = c"GAP_ValueGlobalVariable": fn(*const c_char) -> Object;
    call = c"GAP_CallFuncArray": fn(Object, usize, *const Object) -> Object;
    new_bag = c"NewBag": fn(usize, usize) -> Object;
    init_handlers = c"InitHdlrFuncsFromTable": fn(*const c_void);
    init_functions = c"InitGVarFuncsFromTable": fn(*const c_void);
}

pub fn symbol(name: &std::ffi::CStr) -> Option<*mut c_void> {
    // SAFETY: the name ends in a zero byte.
    Some(unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) }).filter(|p| !p.is_null())
}

static GAP: OnceCell<Gap> = OnceCell::new();

/// All these methods run on GAP's own thread, inside a call from GAP.
impl Gap {
    /// Looks the functions up, or gives `None` in a process that is not GAP.
    pub fn load() -> Option<&'static Self> {
        GAP.get_or_try_init(|| Self::look_up().ok_or(())).ok()
    }

    pub fn loaded() -> &'static Self {
        GAP.get().expect("GAP calls `Init__Dynamic` first")
    }

    pub fn is_integer(&self, object: Object) -> bool {
        // SAFETY: any object may be asked.
        object != UNBOUND && unsafe { (self.is_int)(object) != 0 }
    }

    pub fn small_natural(&self, object: Object) -> Option<usize> {
        // SAFETY: the accessor follows the test for a small integer.
        unsafe {
            ((self.is_small_int)(object) != 0).then(|| (self.value_int)(object))?.try_into().ok()
        }
    }

    /// The entry of a request at `position`, from 1.
    pub fn entry(&self, request: Object, position: usize) -> Result<Object> {
        // SAFETY: the accessors follow the test for a list.
        unsafe {
            if (self.is_list)(request) == 0 || (self.len_list)(request) < position {
                return Err(malformed(format_args!("a list with an entry at position {position}")));
            }
            Ok((self.elm_list)(request, position))
        }
    }

    /// The entries of a `list` that has at most this many. Any of them may be unbound.
    pub fn entries(&self, list: Object, most: usize) -> Option<impl Iterator<Item = Object>> {
        // SAFETY: the accessors follow the test for a list.
        let length = unsafe {
            (list != UNBOUND && (self.is_list)(list) != 0).then(|| (self.len_list)(list))?
        };
        // SAFETY: each position is within the list.
        (length <= most)
            .then(|| (1..=length).map(move |position| unsafe { (self.elm_list)(list, position) }))
    }

    /// Copies nested lists of rationals and strings. The lists are the kernel's own kinds, so
    /// reading them runs no GAP code and moves nothing.
    pub fn read(&self, object: Object, budget: &Budget) -> Result<GapValue> {
        self.read_to_depth(object, DEEPEST, budget)
    }

    fn read_to_depth(&self, object: Object, depth: usize, budget: &Budget) -> Result<GapValue> {
        // SAFETY: each accessor follows the test for its kind of object, and the contents of an
        // object are copied before anything can move them.
        unsafe {
            if object == UNBOUND || depth == 0 {
                Err(malformed("dense lists of finite depth"))
            } else if (self.is_small_int)(object) != 0 {
                Ok(IBig::from((self.value_int)(object)).into())
            } else if self.is_integer(object) {
                let size = (self.size_int)(object);
                let limbs = slice::from_raw_parts((self.addr_int)(object), size.unsigned_abs());
                Ok(IBig::from_parts(Sign::from(size < 0), UBig::from_words(limbs)).into())
            } else if (self.is_string)(object) != 0 {
                let length = (self.len_string)(object);
                let bytes = slice::from_raw_parts((self.addr_string)(object), length);
                Ok(String::from_utf8_lossy(bytes).into_owned().into())
            } else if (self.is_list)(object) != 0 {
                // GAP shares sublists and packs ranges, so the copy can be far larger.
                let length = (self.len_list)(object);
                budget.check()?;
                budget.reserve(length.saturating_mul(size_of::<GapValue>()))?;
                let mut entries = Vec::with_capacity(length);
                for position in 1..=length {
                    let entry = (self.elm_list)(object, position);
                    entries.push(self.read_to_depth(entry, depth - 1, budget)?);
                }
                Ok(GapValue::List(entries))
            } else if self.apply(c"IS_RAT", object) == self.apply(c"RETURN_TRUE", object) {
                let part =
                    |name| self.read_to_depth(self.apply(name, object), 1, budget)?.integer();
                let denominator = part(c"DENOMINATOR_RAT")?.unsigned_abs();
                Ok(RBig::from_parts(part(c"NUMERATOR_RAT")?, denominator).into())
            } else {
                Err(malformed("rationals, strings and lists"))
            }
        }
    }

    /// Calls the kernel's function of this `name`.
    ///
    /// # Safety
    ///
    /// The function must take the `object`, and must neither raise an error nor allocate.
    unsafe fn apply(&self, name: &std::ffi::CStr, object: Object) -> Object {
        // SAFETY: the caller vouches for the function.
        unsafe { (self.call)((self.global)(name.as_ptr()), 1, &object) }
    }

    /// Copies a value into GAP. It owns nothing that would have to be dropped, in case GAP jumps out of an
    /// allocation.
    pub fn write(&self, value: &GapValue) -> Object {
        // SAFETY: a new record stays on the stack, where the
        // collector sees it, until it is full.
        unsafe {
            match value {
                GapValue::Integer(n) => self.integer(n),
                GapValue::Fraction(c) => self.rational(self.kind_of_rationals(), c),
                GapValue::Text(text) => self.string(text),
                GapValue::List(items) => self.list(items, |item| self.write(item)),
                GapValue::Letters(letters) => {
                    self.list(letters, |&letter| (self.make_int)(&letter.into(), 1))
                }
                GapValue::Rationals(items) => {
                    let kind = self.kind_of_rationals();
                    self.list(items, |item| self.rational(kind, item))
                }
                GapValue::Record(components) => {
                    let record = (self.new_record)(components.len() as isize);
                    for (name, item) in components {
                        (self.ass_record)(record, self.string(name), self.write(item));
                    }
                    record
                }
            }
        }
    }

    fn kind_of_rationals(&self) -> usize {
        // SAFETY: `T_RAT` is a small integer.
        unsafe { (self.value_int)((self.global)(c"T_RAT".as_ptr())) as usize }
    }

    fn list<T>(&self, items: &[T], write: impl Fn(&T) -> Object) -> Object {
        // SAFETY: the list stays on the stack, where the collector sees it, until it is full.
        unsafe {
            let list = (self.new_list)(items.len() as isize);
            for (i, item) in items.iter().enumerate() {
                (self.ass_list)(list, i + 1, write(item));
            }
            list
        }
    }

    fn integer(&self, n: &IBig) -> Object {
        let (sign, limbs) = n.as_sign_words();
        let size = limbs.len() as isize;
        // SAFETY: GAP copies the limbs.
        unsafe {
            (self.make_int)(limbs.as_ptr(), if sign == Sign::Negative { -size } else { size })
        }
    }

    /// Makes a rational directly, as GAP's `MakeRat` does, with the `kind` of bag that rationals have. GAP's
    /// division would look for a common factor, which costs more than all the rest of the copying.
    fn rational(&self, kind: usize, c: &RBig) -> Object {
        let numerator = self.integer(c.numerator());
        if c.is_int() {
            return numerator;
        }
        let parts = [numerator, self.integer(c.denominator().as_ibig())];
        // SAFETY: a handle points to the address of its contents, and those of a rational are
        // these two, coprime (rational.h). The newest bag need not be reported as changed.
        unsafe {
            let bag = (self.new_bag)(kind, size_of_val(&parts));
            ptr::with_exposed_provenance::<*mut [Object; 2]>(bag.0).read().write(parts);
            bag
        }
    }

    fn string(&self, text: &str) -> Object {
        // SAFETY: GAP copies the bytes.
        unsafe { (self.make_string)(text.as_ptr(), text.len()) }
    }

    /// Calls `function(argument)`, and gives its result, which may be unbound. `None` after an error.
    pub fn ask(&self, function: Object, argument: &GapValue) -> Option<Object> {
        // SAFETY: `CALL_WITH_CATCH` stops an error before it reaches this frame, and returns a
        // list of `true` or `false`, and any result. An unbound entry is read as a null pointer.
        unsafe {
            let arguments = (self.new_list)(1);
            (self.ass_list)(arguments, 1, self.write(argument));
            let catch = (self.global)(c"CALL_WITH_CATCH".as_ptr());
            let outcome = (self.call)(catch, 2, [function, arguments].as_ptr());
            let truth = self.apply(c"RETURN_TRUE", function);
            ((self.elm_list)(outcome, 1) == truth).then(|| (self.elm_list)(outcome, 2))
        }
    }

    /// The version of the kernel's interface, which a module must name to be loaded.
    pub fn kernel_version(&self) -> usize {
        // SAFETY: `KERNEL_INFO` takes no argument, and this component is a small integer.
        unsafe {
            let info = (self.call)((self.global)(c"KERNEL_INFO".as_ptr()), 0, [].as_ptr());
            (self.value_int)((self.elm_record)(info, self.string("KERNEL_API_VERSION"))) as usize
        }
    }
}
