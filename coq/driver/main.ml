(* fik-verify: reads files, calls the extracted checker, and prints its verdicts. *)

module V = Verified

let help : string =
  {|Check FIK certificates with the checker that is proved right in Coq

Usage: fik-verify [--logic NAME] [--frame CONDITION,...] [--no-limits] CERT...

  CERT         A certificate; `-` is standard input
  --logic      Accept only certificates for this logic, NAME[+CONDITION...], which is FIK by
               default; `any` takes the certificate's own
  --frame      Accept a countermodel only if it meets these conditions: backward-confluent,
               downward-confluent, serial, reflexive, symmetric, transitive, euclidean, acyclic
  --no-limits  Take as much time and memory as a certificate needs

Exit status: 0 if every certificate is accepted, 1 if one is rejected, 2 for wrong usage or an
unreadable file.
|}

let the_limit : string = "the limit, which --no-limits lifts"

let explain (fault : V.fault) : string =
  let number (n : V.id) : string = string_of_int (Print.int_of_id n) in
  let part : V.part -> string = function
    | V.MainPart -> "the claim"
    | V.LemmaPart l -> "lemma " ^ number l
  in
  match fault with
  | V.MalformedClaim -> "the claim is malformed"
  | V.BelowFIK -> "a derivation in C_FIK or CC_FIK counts only in a logic that includes FIK"
  | V.MalformedSequent p -> "the sequent of " ^ part p ^ " is malformed"
  | V.WrongStep (p, n) -> "step " ^ number n ^ " of " ^ part p ^ ": its rule does not apply"
  | V.SurplusStep (p, n) ->
      "step " ^ number n ^ " of " ^ part p ^ ": every branch is closed already"
  | V.OpenBranch p -> "the steps of " ^ part p ^ " leave a branch open"
  | V.LargeBranch (p, n) ->
      "step " ^ number n ^ " of " ^ part p ^ ": the branch has more blocks than " ^ the_limit
  | V.NoSuchRoot -> "the root is not a world"
  | V.NoSuchNeighbour w -> "world " ^ number w ^ " is related to a world that is not listed"
  | V.NotHereditary w -> "an atom of world " ^ number w ^ " is false above it"
  | V.FallibleUnlikeNeighbour w ->
      "world " ^ number w ^ " is fallible, but a successor or a world above it is not"
  | V.FallibleWithoutSuccessor w -> "world " ^ number w ^ " is fallible, but has no successor"
  | V.FallibleWithoutAtom w -> "world " ^ number w ^ " is fallible, but an atom is false at it"
  | V.Unmet (V.Infallible, w) -> "world " ^ number w ^ " is fallible, but the logic is infallible"
  | V.Unmet (V.Forward_confluent, w) -> "forward confluence fails at world " ^ number w
  | V.Unmet (c, w) -> "the frame is not " ^ Logic.condition_name c ^ ", at world " ^ number w
  | V.RootForces -> "the root forces the claim"

type wanted = Any | Only of V.logic
type options = { wanted : wanted option; frame : V.condition list; limits : int -> Limits.t }

let accepted (result : string) (logic : V.logic) (claim : V.sequent) : string =
  let line = if Logic.same logic V.fIK then "" else "logic: " ^ Logic.name logic ^ "\n" in
  Printf.sprintf "ACCEPTED\nresult: %s\nclaim: %s\n%s" result (Print.claim claim) line

(* The block for an accepted certificate, or the reason to reject it. *)
let judge ({ wanted; frame; limits } : options) (bytes : string) : (string, string) result =
  let limits = limits (String.length bytes) in
  let fits (nodes : V.id) : bool = Print.int_of_id nodes <= limits.Limits.branch_nodes in
  let verdict () : (string, string) result =
    let logic, claim, evidence = Decode.certificate bytes in
    match Option.value wanted ~default:(Only V.fIK) with
    | Only other when not (Logic.same logic other) ->
        let own, other = (Logic.name logic, Logic.name other) in
        Error (Printf.sprintf "the certificate is for %s, but %s was asked for" own other)
    | Any | Only _ -> (
        Canonical.check claim evidence;
        match V.check fits logic frame claim evidence with
        | V.Proved sequent -> Ok (accepted "proved" logic sequent)
        | V.Refuted sequent -> Ok (accepted "refuted" logic sequent)
        | V.Unproven fault -> Error (explain fault))
  in
  if String.length bytes > Limits.file_bytes then
    Error "the file is larger than 128 MiB, which is the limit"
  else
    try Limits.within limits verdict with
    | Decode.Malformed why | Print.Unprintable why -> Error why
    | Limits.Exceeded what -> Error ("checking takes more " ^ what ^ " than " ^ the_limit)
    | Out_of_memory -> Error "checking takes more memory than there is"

(* Reads little more than the limit, which is enough to refuse the file. *)
let read (path : string) : string =
  let channel = if path = "-" then stdin else open_in_bin path in
  let bytes = Buffer.create 1024 in
  Fun.protect ~finally:(fun () -> if path <> "-" then close_in_noerr channel) (fun () ->
      try
        while Buffer.length bytes <= Limits.file_bytes do
          Buffer.add_channel bytes channel 1024
        done
      with End_of_file -> ());
  Buffer.contents bytes

(* A file's name, unable to pass for further lines of the verdict. *)
let quoted (name : string) : string =
  let breaks_at (i : int) (line_break : string) : bool =
    let length = String.length line_break in
    i + length <= String.length name && String.sub name i length = line_break
  in
  let breaks ((i, c) : int * char) : bool =
    c < ' ' || c = '\x7f' || List.exists (breaks_at i) [ "\u{85}"; "\u{2028}"; "\u{2029}" ]
  in
  if List.exists breaks (List.of_seq (String.to_seqi name)) then Printf.sprintf "%S" name else name

let complain (message : string) : unit =
  try prerr_endline ("error: " ^ message) with Sys_error _ -> ()

let give_up (message : string) : 'a = complain message; exit 2

(* A reader that has seen enough does not change the verdict. *)
let write (text : string) : unit =
  try print_string text; flush stdout with
  | Sys_error why when why = "Broken pipe" -> ()
  | Sys_error why -> give_up ("cannot write: " ^ why)

(* Prints a file's block, which [ending] closes, and returns its exit status. *)
let verify (options : options) (path : string) (ending : string) : int =
  match read path with
  | exception Sys_error why ->
      let named = if String.starts_with ~prefix:(path ^ ": ") why then why else path ^ ": " ^ why in
      complain ("cannot read " ^ quoted named);
      2
  | bytes -> (
      match judge options bytes with
      | Ok block ->
          write (block ^ ending);
          0
      | Error reason ->
          write (Printf.sprintf "REJECTED\nreason: %s\n%s" reason ending);
          1)

let condition (name : string) : V.condition =
  match List.assoc_opt name Logic.frame_conditions with
  | Some condition -> condition
  | None ->
      let known = String.concat ", " (List.map fst Logic.frame_conditions) in
      give_up (Printf.sprintf "%S is not a condition for --frame; they are %s" name known)

let wanted (name : string) : wanted =
  if String.lowercase_ascii name = "any" then Any
  else match Logic.read name with Ok logic -> Only logic | Error why -> give_up ("--logic: " ^ why)

let is_joined (word : string) (flag : string) : bool = String.starts_with ~prefix:(flag ^ "=") word

let rec parse (options : options) (paths : string list) : string list -> options * string list =
  function
  | [] -> (options, List.rev paths)
  | "--" :: rest -> (options, List.rev_append paths rest)
  | ("-h" | "--help") :: _ -> write help; exit 0
  | "--no-limits" :: rest -> parse { options with limits = (fun _ -> Limits.none) } paths rest
  | [ "--frame" ] -> give_up "--frame needs conditions"
  | "--frame" :: names :: rest ->
      let frame = options.frame @ List.map condition (String.split_on_char ',' names) in
      parse { options with frame } paths rest
  | [ "--logic" ] -> give_up "--logic needs a name"
  | "--logic" :: _ when options.wanted <> None -> give_up "--logic is given twice"
  | "--logic" :: name :: rest -> parse { options with wanted = Some (wanted name) } paths rest
  | word :: rest when List.exists (is_joined word) [ "--frame"; "--logic" ] ->
      let sign = String.index word '=' in
      let value = String.sub word (sign + 1) (String.length word - sign - 1) in
      parse options paths (String.sub word 0 sign :: value :: rest)
  | word :: _ when word <> "-" && String.starts_with ~prefix:"-" word ->
      give_up ("unknown option " ^ quoted word ^ "; try --help")
  | path :: rest -> parse options (path :: paths) rest

let () =
  if Sys.unix then Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  let words = List.tl (Array.to_list Sys.argv) in
  let options, paths = parse { wanted = None; frame = []; limits = Limits.for_file } [] words in
  let count = List.length paths and status = ref 0 in
  if count = 0 then give_up "no certificate is named; try --help";
  let each (index : int) (path : string) : unit =
    let gap = if index + 1 < count then "\n" else "" in
    let ending = if count > 1 then "file: " ^ quoted path ^ "\n" ^ gap else "" in
    status := max !status (verify options path ending)
  in
  List.iteri each paths;
  close_out_noerr stdout;
  exit !status
