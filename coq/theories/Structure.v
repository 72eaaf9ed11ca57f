(** The model that a certificate lists, and the check that it is a model at all.

    What is asked of ≤ is checked on its listed pairs, and follows for their reflexive and
    transitive closure by induction. *)

From Coq Require Import String Bool List Relations.
From FIK Require Import Logics Table Certificate Graph Submodel.

Record structure := {
  listed : list id;
  (** From each world to the entries of its true atoms. *)
  valuation : graph;
  above : graph;
  access : graph;
  fallen : indexed }.

Definition is_fallible (s : structure) : id -> bool := contains (fallen s).

Definition structure_of (cm : countermodel) (fallibles : list id) : structure :=
  let items := numbered (worlds cm) in
  {| listed := map' fst items;
     valuation := graph_of (fun '(World atoms _ _) => atoms) items;
     above := graph_of (fun '(World _ uppers _) => uppers) items;
     access := graph_of (fun '(World _ _ successors) => successors) items;
     fallen := index fallibles |}.

(** Rejects at the first world that fails a test, and otherwise goes on. *)
Definition each_of {A} (worlds : list id) (test : id -> bool) (why : id -> fault)
    (rest : unit -> result A) : result A :=
  match find (fun w => negb (test w)) worlds with
  | Some w => Rejected (why w)
  | None => rest tt
  end.

Lemma each_of_sound {A worlds test why rest} {a : A} : each_of worlds test why rest = Ok a ->
  (forall w, In w worlds -> test w = true) /\ rest tt = Ok a.
Proof.
  unfold each_of. destruct (find _ _) eqn:Hfind; [discriminate |]. intros Hrest.
  split; [| exact Hrest]. intros w Hw. apply negb_false_iff. exact (find_none _ _ Hfind w Hw).
Qed.

(** A test on each [y] to which [x] has an edge. *)
Definition each_edge (g : graph) (x : id) (test : id -> bool) : bool := forallb test (next g x).

Lemma each_edge_sound {g x y test} : each_edge g x test = true -> edge g x y -> test y = true.
Proof. unfold each_edge. rewrite forallb_forall. auto. Qed.

Definition hereditary_at (s : structure) (x : id) : bool :=
  each_edge (above s) x (fun y =>
    included (neighbours (valuation s) x) (neighbours (valuation s) y)).

Definition has_successor (s : structure) (x : id) : bool :=
  match next (access s) x with nil => false | _ => true end.

Lemma has_successor_sound {s x} : has_successor s x = true -> exists y, edge (access s) x y.
Proof.
  unfold has_successor, edge. destruct (next _ x) as [| y others]; [discriminate |].
  exists y. now left.
Qed.

(** [atoms] are the entries of the claim's atoms. *)
Definition check_structure (atoms : list id) (s : structure) (root : id) : result unit :=
  let all := set_of (listed s) in
  let exist w := mem w all in
  let neighbours_pass test w := each_edge (above s) w test && each_edge (access s) w test in
  let has_all_atoms w := forallb (has_edge (valuation s) w) atoms in
  let fallibles := members (fallen s) in
  each_of (listed s) (neighbours_pass exist) NoSuchNeighbour (fun _ =>
  each_of (listed s) (hereditary_at s) NotHereditary (fun _ =>
  each_of fallibles (neighbours_pass (is_fallible s)) FallibleUnlikeNeighbour (fun _ =>
  each_of fallibles (has_successor s) FallibleWithoutSuccessor (fun _ =>
  each_of fallibles has_all_atoms FallibleWithoutAtom (fun _ =>
  if exist root then Ok tt else Rejected NoSuchRoot))))).

(** What has been checked, on the listed pairs. *)
Record checked (s : structure) : Prop := {
  above_listed : forall x y, edge (above s) x y -> In x (listed s) /\ In y (listed s);
  access_listed : forall x y, edge (access s) x y -> In x (listed s) /\ In y (listed s);
  pairs_hereditary : forall x y p, edge (above s) x y ->
    edge (valuation s) x p -> edge (valuation s) y p;
  pairs_fallible : forall x y, edge (above s) x y \/ edge (access s) x y ->
    is_fallible s x = true -> is_fallible s y = true;
  fallible_successor : forall x, is_fallible s x = true -> exists y, edge (access s) x y }.

Lemma check_structure_sound atoms cm fallibles (s := structure_of cm fallibles) root :
  check_structure atoms s root = Ok tt ->
  checked s /\ In root (listed s) /\
  forall w f, is_fallible s w = true -> In f atoms -> edge (valuation s) w f.
Proof.
  assert (Hsource : forall x y, edge (above s) x y \/ edge (access s) x y -> In x (listed s)).
  { simpl. rewrite map'_map. now intros x y [Hx%graph_of_source | Hx%graph_of_source]. }
  clearbody s. intros [Hexist [Hheredity Hrest]%each_of_sound]%each_of_sound.
  apply each_of_sound in Hrest as [Hspread [Hserial [Hatoms Hroot]%each_of_sound]%each_of_sound].
  destruct (mem root _) eqn:Hlisted; [apply mem_set_of in Hlisted | discriminate].
  split; [split | split; [exact Hlisted |]].
  - intros x y Hxy. assert (Hx : In x (listed s)) by eauto. split; [exact Hx |].
    apply Hexist, andb_prop in Hx as [Hx _]. apply mem_set_of, (each_edge_sound Hx Hxy).
  - intros x y Hxy. assert (Hx : In x (listed s)) by eauto. split; [exact Hx |].
    apply Hexist, andb_prop in Hx as [_ Hx]. apply mem_set_of, (each_edge_sound Hx Hxy).
  - intros x y p Hxy. assert (Hx : In x (listed s)) by eauto.
    apply (included_sound (each_edge_sound (Hheredity x Hx) Hxy)).
  - intros x y Hxy [Habove Haccess]%contains_spec%Hspread%andb_prop.
    destruct Hxy as [Hxy | Hxy]; [exact (each_edge_sound Habove Hxy) |].
    exact (each_edge_sound Haccess Hxy).
  - intros x Hx%contains_spec%Hserial. exact (has_successor_sound Hx).
  - intros w f Hw%contains_spec%Hatoms Hf. rewrite forallb_forall in Hw.
    now apply has_edge_spec, Hw.
Qed.

(** * The model *)

Section Model.
  Context {s : structure} (Hs : checked s).

  (** The entry of each atom. *)
  Variable entry_of : string -> option id.

  (** A fallible world makes true even the atoms that the claim does not have. *)
  Definition true_at (w : id) (p : string) :=
    is_fallible s w = true \/ exists f, entry_of p = Some f /\ edge (valuation s) w f.

  Lemma closure_fallible x y :
    reachable (above s) x y -> is_fallible s x = true -> is_fallible s y = true.
  Proof. induction 1; eauto using (pairs_fallible s Hs). Qed.

  Lemma closure_hereditary x y p : reachable (above s) x y -> true_at x p -> true_at y p.
  Proof.
    induction 1 as [x y Hxy | | ]; auto. intros [Hx | (f & Hp & Hf)]; [left | right].
    - exact (pairs_fallible s Hs x y (or_introl Hxy) Hx).
    - exists f. eauto using (pairs_hereditary s Hs).
  Qed.

  (** Here every number is a world, and those that are not listed stand apart. *)
  Definition on_all_ids : model := {|
    world := id;
    le := reachable (above s);
    R := edge (access s);
    V := true_at;
    fallible w := is_fallible s w = true;
    le_refl := rt_refl _ _;
    le_trans := rt_trans _ _;
    V_hereditary := closure_hereditary;
    fallible_le := closure_fallible;
    fallible_R x y Hxy := pairs_fallible s Hs x y (or_intror Hxy);
    fallible_serial := fallible_successor s Hs;
    fallible_V x p Hx := or_introl Hx |}.

  Definition is_listed (w : on_all_ids) : Prop := In w (listed s).

  Lemma le_stays_listed x y : is_listed x -> le x y -> is_listed y.
  Proof.
    intros Hx Hxy. induction Hxy as [x y Hxy | |]; auto. apply (above_listed s Hs x y Hxy).
  Qed.

  Lemma R_stays_listed x y : is_listed x -> R x y -> is_listed y.
  Proof. intros _ Hxy. apply (access_listed s Hs x y Hxy). Qed.

  (** The certificate's own model, with the listed worlds and no others. *)
  Definition listed_model : model := submodel is_listed R_stays_listed.
End Model.
