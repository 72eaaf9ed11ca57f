//! `fik logics`.

use fik_certs::logics::{Condition, Name, names};

use super::console;
use super::failure::{Outcome, Status};
use crate::report::{definition, listed};

pub fn run() -> Outcome {
    let all_names = |entry: &Name| [&[entry.name], entry.aliases].concat().join(", ");
    let width = names().iter().map(|entry| all_names(entry).len()).max().unwrap_or(0);
    let mut text = format!("{:width$}  conditions\n", "name");
    for entry in names() {
        let conditions = listed(entry.logic.conditions()).unwrap_or("none".into());
        text += &format!("{:width$}  {conditions}\n", all_names(entry));
    }
    text +=
        "\nA name may be followed by any of these conditions, as in FIK+reflexive+transitive.\n\n";
    for &condition in Condition::ALL {
        text += &format!("{condition:18}  {}\n", definition(condition));
    }
    console::print(text).map(|()| Status::Success)
}
