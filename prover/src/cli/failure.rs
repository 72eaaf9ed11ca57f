//! Exit statuses, and the errors that lead to them.

use std::io;

use fik_certs::logics::Logic;
use fik_certs::memory::OutOfMemory;
use serde::{Deserialize, Serialize};

use crate::budget::Limit;
use crate::exchange::Refusal;
use crate::input::InputError;
use crate::logic::frames::Frames;
use crate::prove::{Options, ProveError};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Success = 0,
    /// Wrong evidence, or not the expected result.
    Wrong = 1,
    /// Wrong usage, or a file that cannot be read or written.
    Unusable = 2,
    Unknown = 3,
    Internal = 4,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Failure {
    pub status: Status,
    pub message: String,
}

pub type Outcome<T = Status> = Result<T, Failure>;

impl Failure {
    pub fn new(status: Status, message: impl ToString) -> Self {
        Self { status, message: message.to_string() }
    }

    pub fn unusable(message: impl ToString) -> Self {
        Self::new(Status::Unusable, message)
    }

    /// Why a search gave no answer. If the claim is valid on the frames, says how to get the proof.
    pub fn of_search(error: ProveError, logic: Logic, options: &Options) -> Self {
        let is_valid = error.limit() == Some(Limit::Frame { worlds: Limit::EVERY_SIZE });
        let mut failure = Self::from(error);
        if is_valid {
            let logic = Frames::new(logic, &options.frame).logic;
            failure.message += &format!("; `--logic {logic}` gives the proof");
        }
        failure
    }

    /// The system's refusal to do something, which for want of memory is a limit like any other.
    pub fn cannot(what: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::OutOfMemory => Limit::Memory.into(),
            _ => Self::unusable(format!("cannot {what}: {error}")),
        }
    }
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        Self::new(Status::Unknown, format!("reason: {limit}"))
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        // A syntax error is only words, and a parser that is refused memory gives these.
        if error.cause().ends_with(&OutOfMemory.to_string()) {
            return Limit::Memory.into();
        }
        Self::unusable(error)
    }
}

impl From<ProveError> for Failure {
    fn from(error: ProveError) -> Self {
        match error {
            ProveError::Unknown(limit) => limit.into(),
            ProveError::Undecided(why) => Self::new(Status::Unknown, format!("reason: {why}")),
            ProveError::PaperNeedsCc | ProveError::PaperNeedsFik => Self::unusable(error),
            ProveError::Internal(_) => {
                Self::new(Status::Internal, format!("internal error, please report it: {error}"))
            }
        }
    }
}

impl Refusal {
    pub(super) fn in_file(self, name: &str) -> Failure {
        match self {
            Self::Unreadable(error) => error.in_source(name).into(),
            Self::Wrong(fault) => Failure::new(Status::Wrong, fault),
            Self::Unfinished(error) => error.into(),
        }
    }
}
