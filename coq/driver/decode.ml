(* From the bytes of docs/format.md to the data of Certificate.v and Labelled.v.

   No verdict rests on this: whatever it returns is checked, in the logic that is printed, and
   the claim is printed from the checker's answer. Nothing is allocated before the bytes for it have
   been read. *)

module V = Verified

exception Malformed of string

type input = { bytes : string; limit : int; mutable place : int }

let fail (place : int) (why : string) : 'a =
  raise (Malformed (Printf.sprintf "byte %d: %s" place why))

let byte (input : input) : int =
  if input.place >= input.limit then fail input.place "the payload ends too early";
  input.place <- input.place + 1;
  Char.code input.bytes.[input.place - 1]

let out_of_range (input : input) : 'a = fail input.place "a tag or a number is out of range"
let too_long (input : input) : 'a = fail input.place "a number is not in its shortest encoding"

(* Coq's numbers are lists of bits, so the small ones are made once and shared. *)
let small : V.positive array = Array.make 4096 V.XH

let rec positive (n : int) : V.positive = if n < Array.length small then small.(n) else by_bits n
and by_bits (n : int) : V.positive =
  if n mod 2 = 0 then V.XO (positive (n / 2)) else V.XI (positive (n / 2))

let () = for n = 2 to Array.length small - 1 do small.(n) <- by_bits n done

let id (input : input) : V.id =
  let rec digits (shift : int) (sum : int) : int =
    let digit = byte input in
    let sum = sum + ((digit land 0x7f) lsl shift) in
    if sum > 0xffff_ffff || shift > 28 then out_of_range input
    else if digit >= 0x80 then digits (shift + 7) sum
    else if digit = 0 && shift > 0 then too_long input
    else sum
  in
  match digits 0 0 with 0 -> V.N0 | n -> V.Npos (positive n)

let length (input : input) : int =
  let rec little_endian (bytes : int) : int =
    if bytes = 0 then 0 else let low = byte input in low + (256 * little_endian (bytes - 1))
  in
  let at_least (least : int) (n : int) : int = if n < least then too_long input else n in
  match byte input with
  | n when n <= 250 -> n
  | 0xfb -> at_least 251 (little_endian 2)
  | 0xfc -> at_least 0x1_0000 (little_endian 4)
  | _ -> out_of_range input

let list (item : input -> 'a) (input : input) : 'a list =
  let rec items (left : int) (read : 'a list) : 'a list =
    if left = 0 then List.rev read else items (left - 1) (item input :: read)
  in
  items (length input) []

(* OCaml evaluates arguments in no fixed order, so two fields are always read through this. *)
let pair (first : input -> 'a) (second : input -> 'b) (make : 'a -> 'b -> 'c) (input : input) : 'c =
  let a = first input in
  make a (second input)

let either (zero : 'a) (one : 'a) (input : input) : 'a =
  match byte input with 0 -> zero | 1 -> one | _ -> out_of_range input

let characters : V.ascii array =
  Array.init 256 (fun code ->
      let bit (n : int) : bool = (code lsr n) land 1 = 1 in
      V.Ascii (bit 0, bit 1, bit 2, bit 3, bit 4, bit 5, bit 6, bit 7))

let name (input : input) : V.string =
  let prepend (rest : V.string) (code : int) : V.string = V.String (characters.(code), rest) in
  List.fold_left prepend V.EmptyString (List.rev (list byte input))

let entry (input : input) : V.entry =
  match byte input with
  | 0 -> V.E_bot
  | 1 -> V.E_top
  | 2 -> V.E_atom (name input)
  | 3 -> pair id id (fun a b -> V.E_and (a, b)) input
  | 4 -> pair id id (fun a b -> V.E_or (a, b)) input
  | 5 -> pair id id (fun a b -> V.E_imp (a, b)) input
  | 6 -> V.E_box (id input)
  | 7 -> V.E_dia (id input)
  | _ -> out_of_range input

let node (input : input) : V.node =
  let holder = pair id (either V.Modal V.Implication) (fun n kind -> Some (n, kind)) in
  let parent = if either false true input then holder input else None in
  pair (list id) (list id) (fun antecedent succedent -> { V.parent; antecedent; succedent }) input

let rule (input : input) : V.rule =
  match byte input with
  | 0 -> V.BotL
  | 1 -> V.TopR
  | 2 -> V.Id_ (id input)
  | 3 -> V.AndL (id input)
  | 4 -> V.AndR (id input)
  | 5 -> V.OrL (id input)
  | 6 -> V.OrR (id input)
  | 7 -> V.ImpL (id input)
  | 8 -> V.ImpR (id input)
  | 9 -> pair id id (fun f m -> V.BoxL (f, m)) input
  | 10 -> V.BoxR (id input)
  | 11 -> V.DiaL (id input)
  | 12 -> pair id id (fun f m -> V.DiaR (f, m)) input
  | 13 -> pair (list id) id (fun copied i -> V.Trans (copied, i)) input
  | 14 -> pair id id (fun m i -> V.Inter (m, i)) input
  | 15 -> V.ImpR1 (id input)
  | 16 -> pair id (list id) (fun lemma images -> V.Cite (lemma, images)) input
  | _ -> out_of_range input

let steps : input -> V.step list = list (pair id rule (fun n rule -> V.At (n, rule)))

let derivation (input : input) : V.evidence =
  let _calculus : unit = either () () input in
  let lemma = pair (list node) steps (fun statement proof -> V.Derive (statement, proof)) in
  pair (list lemma) steps (fun lemmas steps -> V.ByDerivation { V.lemmas; steps }) input

let world (input : input) : V.listed_world =
  let atoms = list id input in
  pair (list id) (list id) (fun above successors -> V.World (atoms, above, successors)) input

let countermodel (fallibles : input -> V.id list) : input -> V.evidence =
  let model = pair id (list world) (fun root worlds -> { V.root; worlds }) in
  pair model fallibles (fun model fallibles -> V.ByCountermodel (model, fallibles))

(* What version 2 adds. *)

let logic (input : input) : V.logic =
  let condition (input : input) : V.condition =
    match List.nth_opt Logic.conditions (byte input) with
    | Some (_, condition) -> condition
    | None -> out_of_range input
  in
  let logic = list condition input in
  if List.sort_uniq compare logic <> logic then
    fail input.place "the conditions of the logic are not strictly increasing";
  if Logic.same logic V.fIK then fail input.place "a certificate for FIK is of format version 1";
  logic

let fact (input : input) : V.fact =
  match byte input with
  | 0 -> pair id id (fun x y -> V.F_order (x, y)) input
  | 1 -> pair id id (fun x y -> V.F_access (x, y)) input
  | 2 -> pair id id (fun x a -> V.F_left (x, a)) input
  | 3 -> pair id id (fun x a -> V.F_right (x, a)) input
  | 4 -> pair id id (fun x a -> V.F_successor (x, a)) input
  | _ -> out_of_range input

let labelled_step (input : input) : V.labelled_step =
  let two (make : V.id -> V.id -> V.labelled_step) = pair id id make input in
  let three (make : V.id -> V.id -> V.id -> V.labelled_step) =
    let first = id input in
    two (make first)
  in
  match byte input with
  | 0 -> two (fun x f -> V.By_id (x, f))
  | 1 -> V.By_topR (id input)
  | 2 -> V.By_botL (id input)
  | 3 -> two (fun x f -> V.By_botId (x, f))
  | 4 -> three (fun x y f -> V.By_mon (x, y, f))
  | 5 -> two (fun x f -> V.By_andL (x, f))
  | 6 -> two (fun x f -> V.By_andR (x, f))
  | 7 -> two (fun x f -> V.By_orL (x, f))
  | 8 -> two (fun x f -> V.By_orR (x, f))
  | 9 -> two (fun x f -> V.By_impL (x, f))
  | 10 -> two (fun x f -> V.By_impR (x, f))
  | 11 -> two (fun x f -> V.By_impR1 (x, f))
  | 12 -> three (fun x y f -> V.By_boxL (x, y, f))
  | 13 -> two (fun x f -> V.By_boxR (x, f))
  | 14 -> two (fun x f -> V.By_boxR1 (x, f))
  | 15 -> two (fun x f -> V.By_diaL (x, f))
  | 16 -> two (fun x f -> V.By_diaR (x, f))
  | 17 -> three (fun x y f -> V.By_diaR1 (x, y, f))
  | 18 -> three (fun x y a -> V.By_succR (x, y, a))
  | 19 -> two (fun x y -> V.By_botAlong (x, y))
  | 20 -> V.By_botSerial (id input)
  | 21 -> three (fun x y z -> V.By_forward (x, y, z))
  | 22 -> three (fun x y z -> V.By_backward (x, y, z))
  | 23 -> three (fun x y z -> V.By_downward (x, y, z))
  | 24 -> two (fun x y -> V.By_classical (x, y))
  | 25 -> V.By_serial (id input)
  | 26 -> V.By_reflexive (id input)
  | 27 -> two (fun x y -> V.By_symmetric (x, y))
  | 28 -> three (fun x y z -> V.By_transitive (x, y, z))
  | 29 -> three (fun x y z -> V.By_euclidean (x, y, z))
  | 30 -> two (fun x f -> V.By_cut (x, f))
  | 31 -> pair id (list id) (fun lemma images -> V.By_lemma (lemma, images)) input
  | _ -> out_of_range input

let labelled : input -> V.evidence =
  let steps = list labelled_step in
  let lemma (input : input) : V.labelled_lemma =
    let first_fresh = id input in
    pair (list fact) steps (fun facts steps -> V.LabelledLemma (first_fresh, facts, steps)) input
  in
  pair (list lemma) steps (fun lemmas steps -> V.ByLabelled (V.LabelledDerivation (lemmas, steps)))

(* The whole file. *)

let evidence (version : int) (input : input) : V.evidence =
  match (byte input, version) with
  | 0, _ -> derivation input
  | 1, 1 -> countermodel (fun _ -> []) input
  | 1, _ -> countermodel (list id) input
  | 2, 2 -> labelled input
  | _ -> out_of_range input

let magic : string = "\x89FIKC\r\n"
let digest_bytes : int = 32

let certificate (bytes : string) : V.logic * V.claim * V.evidence =
  let size = String.length bytes and header = String.length magic in
  let limit = size - digest_bytes in
  if not (String.starts_with ~prefix:magic bytes || String.starts_with ~prefix:bytes magic) then
    fail 0 "the file does not begin as a certificate does";
  if limit <= header then fail size "the file ends too early";
  let version = Char.code bytes.[header] in
  if version <> 1 && version <> 2 then
    fail header "this program reads only versions 1 and 2 of the format";
  if Sha256.digest bytes limit <> String.sub bytes limit digest_bytes then
    fail limit "the SHA-256 digest does not match, so the file is damaged or cut short";
  let input = { bytes; limit; place = header + 1 } in
  let logic = if version = 1 then V.fIK else logic input in
  let claim = pair (list entry) (list node) (fun entries nodes -> { V.entries; nodes }) input in
  let evidence = evidence version input in
  if input.place < limit then fail input.place "the certificate has ended, but more bytes follow";
  (logic, claim, evidence)
