//! Why a request has no reply.

use serde::Serialize;

use crate::input::{InputError, MACROS_HELP};
use crate::prove::ProveError;
use crate::render::RenderError;

/// All of it is plain text.
#[derive(Serialize)]
pub struct Failure {
    pub message: String,
    /// The line at fault, before and from the place.
    excerpt: Option<[String; 2]>,
    help: Option<String>,
}

pub type Outcome<T> = Result<T, Failure>;

impl Failure {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), excerpt: None, help: None }
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Self {
        let on_the_page = "if it is an author's macro, paste its definition under Options";
        let help = error
            .help()
            .map(|help| help.replace(MACROS_HELP, on_the_page).replace("`--logic ", "the logic `"));
        Self { message: error.cause(), excerpt: error.excerpt(), help }
    }
}

impl From<ProveError> for Failure {
    fn from(error: ProveError) -> Self {
        Self::new(error)
    }
}

impl From<RenderError> for Failure {
    fn from(error: RenderError) -> Self {
        Self::new(error)
    }
}
