(* What docs/format.md asks of a certificate beyond what its verdict needs: one table for each
   claim, sorted lists in a model, and no lemma to spare. These checks can only reject. *)

module V = Verified

let number : V.id -> int = Print.int_of_id
let require (holds : bool) (why : string) : unit = if not holds then raise (Decode.Malformed why)

let operands : V.entry -> int list = function
  | V.E_bot | V.E_top | V.E_atom _ -> []
  | V.E_and (a, b) | V.E_or (a, b) | V.E_imp (a, b) -> [ number a; number b ]
  | V.E_box a | V.E_dia a -> [ number a ]

let each_formula_once (table : V.entry array) : unit =
  let key : V.entry -> string = function
    | V.E_atom name -> Print.atom name
    | V.E_bot -> "0" | V.E_top -> "1" | V.E_and _ -> "3" | V.E_or _ -> "4" | V.E_imp _ -> "5"
    | V.E_box _ -> "6" | V.E_dia _ -> "7"
  in
  let seen = Hashtbl.create ~random:true (Array.length table) in
  Array.iter (fun entry -> Hashtbl.replace seen (key entry, operands entry) ()) table;
  require (Hashtbl.length seen = Array.length table) "the table has a formula twice"

let each_formula (visit : int -> unit) (nodes : V.node list) : unit =
  let side : V.id list -> unit = List.iter (fun f -> visit (number f)) in
  List.iter (fun (node : V.node) -> side node.V.antecedent; side node.V.succedent) nodes

let in_table (table : V.entry array) (f : int) : unit =
  require (f < Array.length table) "a sequent has a formula that is not in the table"

(* Each formula stands where reading the claim would put it: just after its operands. *)
let formulas_in_order (table : V.entry array) (nodes : V.node list) : unit =
  let why = "the table is not the one that the claim's text gives" and met = ref 0 in
  let rec meet : int list -> unit = function
    | [] -> ()
    | f :: rest when f < !met -> meet rest
    | f :: rest -> (
        match List.find_opt (fun part -> part >= !met) (operands table.(f)) with
        | Some part -> require (part < f) why; meet (part :: f :: rest)
        | None -> require (f = !met) why; incr met; meet rest)
  in
  each_formula (fun f -> in_table table f; meet [ f ]) nodes;
  require (!met = Array.length table) why

(* Each block's parent is among the nodes whose brackets are still open. *)
let nodes_in_order (nodes : V.node list) : unit =
  let why = "the claim's nodes are not a tree, in the order of their brackets" in
  let rec close_down_to (parent : int) : int list -> int list = function
    | inner :: outer when inner > parent -> close_down_to parent outer
    | path -> require (List.nth_opt path 0 = Some parent) why; path
  in
  let enter ((n, path) : int * int list) (node : V.node) : int * int list =
    match node.V.parent with
    | None -> require (n = 0) why; (1, [ 0 ])
    | Some (parent, _) -> (n + 1, n :: close_down_to (number parent) path)
  in
  require (fst (List.fold_left enter (0, []) nodes) > 0) why

(* [cites] gives the lemma that a step cites, if any. *)
let all_cited (cites : 'step -> V.id option) (proofs : 'step list list) (main : 'step list) : unit =
  let cited = Array.make (List.length proofs) false in
  let note (step : 'step) : unit =
    match cites step with
    | Some l when number l < Array.length cited -> cited.(number l) <- true
    | _ -> ()
  in
  List.iter (List.iter note) (main :: proofs);
  require (Array.for_all Fun.id cited) "a lemma is never cited"

let derivation (table : V.entry array) ({ V.lemmas; steps } : V.derivation) : unit =
  let proof (V.Derive (statement, proof) : V.lemma) : V.step list =
    each_formula (in_table table) statement;
    proof
  in
  let cites : V.step -> V.id option = function V.At (_, V.Cite (l, _)) -> Some l | _ -> None in
  all_cited cites (List.rev_map proof lemmas) steps

let labelled (table : V.entry array) (V.LabelledDerivation (lemmas, steps)) : unit =
  let fact : V.fact -> unit = function
    | V.F_order _ | V.F_access _ -> ()
    | V.F_left (_, f) | V.F_right (_, f) | V.F_successor (_, f) -> in_table table (number f)
  in
  let proof (V.LabelledLemma (_, facts, proof) : V.labelled_lemma) : V.labelled_step list =
    List.iter fact facts;
    proof
  in
  let cites : V.labelled_step -> V.id option = function V.By_lemma (l, _) -> Some l | _ -> None in
  all_cited cites (List.rev_map proof lemmas) steps

let increasing (why : string) (ids : V.id list) : unit =
  let after (last : int) (id : V.id) : int =
    let n = number id in
    require (last < n) why;
    n
  in
  ignore (List.fold_left after (-1) ids)

let world (table : V.entry array) (V.World (atoms, above, successors) : V.listed_world) : unit =
  let is_atom (f : int) : bool =
    f < Array.length table && match table.(f) with V.E_atom _ -> true | _ -> false
  in
  List.iter (increasing "a world's lists are not strictly increasing") [ atoms; above; successors ];
  require (List.for_all (fun f -> is_atom (number f)) atoms)
    "a world makes true what is not an atom"

let check ({ V.entries; nodes } : V.claim) (evidence : V.evidence) : unit =
  let table = Array.of_list entries in
  each_formula_once table;
  nodes_in_order nodes;
  formulas_in_order table nodes;
  Nesting.check table nodes;
  match evidence with
  | V.ByDerivation d -> derivation table d
  | V.ByLabelled d -> labelled table d
  | V.ByCountermodel (model, fallibles) ->
      List.iter (world table) model.V.worlds;
      increasing "the fallible worlds are not strictly increasing" fallibles
