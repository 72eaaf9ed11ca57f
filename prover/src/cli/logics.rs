//! `fik logics`.

use fik_certs::logics::{Condition, Name, names};

use super::console;
use super::failure::{Outcome, Status};

pub fn run() -> Outcome {
    let all_names = |entry: &Name| [&[entry.name], entry.aliases].concat().join(", ");
    let width = names().iter().map(|entry| all_names(entry).len()).max().unwrap_or(0);
    let mut text = format!("{:width$}  conditions\n", "name");
    for entry in names() {
        let conditions: Vec<&str> = entry.logic.conditions().map(Condition::name).collect();
        let conditions = if conditions.is_empty() { "none".into() } else { conditions.join(", ") };
        text += &format!("{:width$}  {conditions}\n", all_names(entry));
    }
    text +=
        "\nA name may be followed by any of these conditions, as in FIK+reflexive+transitive.\n\n";
    for &condition in Condition::ALL {
        text += &format!("{condition:18}  {}\n", crate::report::definition(condition));
    }
    console::print(text).map(|()| Status::Success)
}
