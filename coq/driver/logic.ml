(* The names of conditions and logics.

   A verdict rests on [name], which must say in which logic the checker has judged. What a name
   stands for is taken from Logics.v. *)

module V = Verified

(* In the order of their tags in a file. *)
let conditions : (string * V.condition) list =
  [ ("infallible", V.Infallible); ("forward-confluent", V.Forward_confluent);
    ("backward-confluent", V.Backward_confluent); ("downward-confluent", V.Downward_confluent);
    ("classical", V.Classical); ("serial", V.Serial); ("reflexive", V.Reflexive);
    ("symmetric", V.Symmetric); ("transitive", V.Transitive); ("euclidean", V.Euclidean) ]

(* Those of --frame. *)
let frame_conditions : (string * V.condition) list =
  let of_logics_only = [ V.Infallible; V.Forward_confluent; V.Classical ] in
  List.filter (fun (_, c) -> not (List.mem c of_logics_only)) conditions
  @ [ ("acyclic", V.Acyclic) ]

let condition_name (condition : V.condition) : string =
  fst (List.find (fun (_, c) -> c = condition) (conditions @ frame_conditions))

let named : (string * V.logic) list =
  List.map (fun (name, logic) -> (String.of_seq (Print.characters name), logic)) V.named_logics

let same (a : V.logic) (b : V.logic) : bool = V.includes a b && V.includes b a

let beyond (weaker : V.logic) (logic : V.logic) : V.condition list =
  List.sort_uniq compare (List.filter (fun c -> not (List.mem c weaker)) logic)

(* The first name that stands for the most of its conditions, and then the others. *)
let name (logic : V.logic) : string =
  let nearer (best : string * V.logic) (other : string * V.logic) : string * V.logic =
    let has_more = List.compare_lengths (snd other) (snd best) > 0 in
    if has_more && V.includes logic (snd other) then other else best
  in
  let base, its_own = List.fold_left nearer ("CK", V.cK) named in
  String.concat "+" (base :: List.map condition_name (beyond its_own logic))

(* Reading a name. *)

let aliases : (string * string) list =
  [ ("CCDL", "WK"); ("IKD", "ID"); ("IKT", "IT"); ("IKDB", "IDB"); ("IKTB", "ITB");
    ("IKD4", "ID4"); ("IKT4", "IS4"); ("IKD5", "ID5"); ("IKD45", "ID45"); ("IKB4", "IKB5");
    ("IKB45", "IKB5"); ("IKT5", "IS5"); ("KD", "D"); ("KT", "T"); ("M", "T"); ("KDB", "DB");
    ("KTB", "TB"); ("B", "TB"); ("KD4", "D4"); ("KT4", "S4"); ("KD5", "D5"); ("KD45", "D45");
    ("KB4", "KB5"); ("KB45", "KB5"); ("KT5", "S5") ]

let axioms : (string * V.condition) list =
  [ ("D", V.Serial); ("T", V.Reflexive); ("B", V.Symmetric); ("4", V.Transitive);
    ("5", V.Euclidean) ]

let read_name (word : string) : (V.logic, string) result =
  let upper = String.uppercase_ascii word in
  match List.assoc_opt (Option.value (List.assoc_opt upper aliases) ~default:upper) named with
  | None -> Error (Printf.sprintf "no logic is called %S; `fik logics` lists them" word)
  | Some logic when word.[0] = 'i' ->
      let constructive = if same logic V.iK then V.cK else beyond V.fIK logic in
      Error
        (Printf.sprintf
           "with a small i, the name has two readings: the logic without ◇ of type theory, which \
            is part of %s, or %s; give one of those"
           (name constructive) (name logic))
  | Some logic -> Ok logic

let read_condition (word : string) : (V.condition, string) result =
  let axiom = String.uppercase_ascii word in
  match (List.assoc_opt (String.lowercase_ascii word) conditions, List.assoc_opt axiom axioms) with
  | Some condition, _ -> Ok condition
  | None, Some usual ->
      Error
        (Printf.sprintf
           "%s is an axiom, and a logic is given by conditions on frames; the usual one is `%s`, \
            but over weak logics it need not make the axiom valid"
           axiom (condition_name usual))
  | None, None ->
      let known = String.concat ", " (List.map fst conditions) in
      Error (Printf.sprintf "no condition is called %S; they are %s" word known)

let read (text : string) : (V.logic, string) result =
  let words = List.map String.trim (String.split_on_char '+' text) in
  let also (so_far : (V.logic, string) result) (word : string) : (V.logic, string) result =
    Result.bind so_far (fun logic -> Result.map (V.also logic) (read_condition word))
  in
  List.fold_left also (read_name (List.hd words)) (List.tl words)
