//! What the web page asks of the library. Like `cli`, it reads, calls the library, and reports.
//!
//! A request and a reply are each one line of JSON, and then the bytes of any file. Nothing is kept
//! from one to the next. `web/src/protocol.ts` has the same types.

mod atlas;
mod by_hand;
mod card;
mod drawing;
mod failure;
mod forms;
mod question;
mod referee;
mod reference;
mod sketch;

use card::Card;
use failure::{Failure, Outcome};
use question::Question;
use reference::Reference;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sketch::Sketch;

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Request {
    Logics,
    Reference {
        question: Question,
    },
    Link {
        question: Question,
    },
    Read {
        question: Question,
    },
    Decide {
        question: Question,
    },
    /// The file is someone's evidence. The question's claim is the expected one, or blank.
    Referee {
        question: Question,
        name: String,
    },
    /// The file of these two is a certificate.
    Draw {
        question: Question,
    },
    Download {
        question: Question,
        format: forms::Format,
    },
    /// The question's claim is the formula to look for.
    Force {
        question: Question,
        sketch: Sketch,
    },
    /// The file is the certificate whose model was edited.
    Judge {
        question: Question,
        sketch: Sketch,
    },
    Derive {
        question: Question,
        draft: by_hand::Draft,
        action: Option<by_hand::Action>,
    },
}

/// Answers one request.
pub fn respond(request: &[u8]) -> Vec<u8> {
    let mut parts = request.splitn(2, |&byte| byte == b'\n');
    let (line, file) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let (reply, file) = match serde_json::from_slice(line)
        .map_err(Failure::new)
        .and_then(|request| answer(request, file))
    {
        Ok((reply, file)) => (json!({ "reply": reply }), file),
        Err(failure) => (json!({ "failure": failure }), Vec::new()),
    };
    [format!("{reply}\n").into_bytes(), file].concat()
}

fn answer(request: Request, file: &[u8]) -> Outcome<(Value, Vec<u8>)> {
    fn in_json((reply, file): (impl Serialize, Vec<u8>)) -> (Value, Vec<u8>) {
        (json!(reply), file)
    }
    Ok(match request {
        Request::Logics => in_json((atlas::diagrams(), Vec::new())),
        Request::Reference { question } => in_json((Reference::of(question.logic()?), Vec::new())),
        Request::Link { question } => in_json((question.link()?, Vec::new())),
        Request::Force { question, sketch } => {
            in_json((sketch.worlds_forcing(&question)?, Vec::new()))
        }
        Request::Judge { question, sketch } => in_json(sketch.judge(&question, file)?),
        Request::Read { question } => in_json((question.echo()?, Vec::new())),
        Request::Decide { question } => in_json(Card::decide(&question)?),
        Request::Referee { question, name } => in_json(referee::referee(&question, &name, file)?),
        Request::Draw { question } => {
            in_json((forms::drawing(file, &question.frame()?)?, Vec::new()))
        }
        Request::Download { question, format } => {
            in_json(((), forms::text(file, format, &question.frame()?)?.into_bytes()))
        }
        Request::Derive { question, draft, action } => {
            in_json(by_hand::derive(&question, draft, action)?)
        }
    })
}
