(** From the flat claim of a certificate to the formulas and the sequent that it stands for.

    Each term is built once, from the terms of its parts, so that sharing is kept and no depth of
    nesting needs a stack. *)

From Coq Require Import Bool List NArith.
From FIK Require Import Semantics Forcing Table Certificate.
Import ListNotations.

(** * Building terms from their parts *)

Section Tabulate.
  Context {Item Term : Type} (default : Term).
  Variables (parts : Item -> list id) (build : (id -> Term) -> Item -> Term).

  Definition item_at (t : table (Item * Term)) i := option_map fst (get i t).
  Definition term_at (t : table (Item * Term)) i :=
    match get i t with Some (_, term) => term | None => default end.

  Lemma term_missing t i : item_at t i = None -> term_at t i = default.
  Proof. unfold item_at, term_at. now destruct (get i t). Qed.

  (** Fails if an id recurs, or if an item comes before one of its parts. *)
  Fixpoint tabulate (items : list (id * Item)) t : option (table (Item * Term)) :=
    match items with
    | [] => Some t
    | (i, item) :: rest =>
        if negb (mem i t) && forallb (fun j => mem j t) (parts item)
        then tabulate rest (put i (item, build (term_at t) item) t)
        else None
    end.

  Hypothesis build_reads_parts : forall item f g,
    (forall j, In j (parts item) -> f j = g j) -> build f item = build g item.

  Lemma tabulate_extends items : forall t t', tabulate items t = Some t' ->
    forall i, mem i t = true -> get i t' = get i t.
  Proof.
    induction items as [| [j item] rest IH]; simpl; intros t t' Ht' i Hi.
    - congruence.
    - destruct (mem j t) eqn:Hj, (forallb _ _); try discriminate.
      assert (Hne : N.eqb i j = false) by (apply N.eqb_neq; congruence).
      rewrite (IH _ _ Ht'); unfold mem; now rewrite get_put, Hne.
  Qed.

  Lemma tabulate_builds items : forall t t', tabulate items t = Some t' ->
    forall i item, In (i, item) items -> get i t' = Some (item, build (term_at t') item).
  Proof.
    induction items as [| first rest IH]; intros t t' Ht' i item; [intros [] |].
    pose proof (tabulate_extends _ _ _ Ht') as Hextends.
    destruct first as [j first]. simpl in Ht'.
    destruct (mem j t), (forallb _ _) eqn:Hparts; try discriminate.
    intros [[= -> ->] | Hin]; [| exact (IH _ _ Ht' i item Hin)].
    rewrite (tabulate_extends _ _ _ Ht'); unfold mem; rewrite get_put, N.eqb_refl; [| reflexivity].
    do 2 f_equal. apply build_reads_parts. intros j Hj. unfold term_at.
    rewrite forallb_forall in Hparts. now rewrite Hextends by auto.
  Qed.

  Lemma tabulate_only items : forall t t', tabulate items t = Some t' ->
    forall i item, item_at t' i = Some item -> In (i, item) items \/ item_at t i = Some item.
  Proof.
    induction items as [| [j first] rest IH]; simpl; intros t t' Ht' i item Hi.
    - right. congruence.
    - destruct (_ && _); [| discriminate].
      destruct (IH _ _ Ht' i item Hi) as [Hin | Hput]; [tauto |].
      unfold item_at in Hput. rewrite get_put in Hput. destruct (N.eqb_spec i j) as [-> | _].
      + injection Hput as ->. tauto.
      + now right.
  Qed.

  Lemma tabulate_spec items t : tabulate items empty = Some t ->
    (forall i item, item_at t i = Some item <-> In (i, item) items) /\
    (forall i item, item_at t i = Some item -> term_at t i = build (term_at t) item).
  Proof.
    intros Ht.
    assert (Honly : forall i item, item_at t i = Some item -> In (i, item) items).
    { intros i item Hi.
      destruct (tabulate_only _ _ _ Ht i item Hi) as [Hin | Hempty]; [exact Hin |].
      unfold item_at in Hempty. now rewrite get_empty in Hempty. }
    split; [split |]; auto.
    - intros Hin. unfold item_at. now rewrite (tabulate_builds _ _ _ Ht i item Hin).
    - intros i item Hi. unfold term_at at 1. now rewrite (tabulate_builds _ _ _ Ht i item) by auto.
  Qed.
End Tabulate.

(** * Formulas *)

Definition operands (e : entry) : list id :=
  match e with
  | e_bot | e_top | e_atom _ => []
  | e_and a b | e_or a b | e_imp a b => [a; b]
  | e_box a | e_dia a => [a]
  end.

Definition build_formula (formula_at : id -> formula) (e : entry) : formula :=
  match e with
  | e_bot => ⊥
  | e_top => ⊤
  | e_atom p => Atom p
  | e_and a b => formula_at a ∧ formula_at b
  | e_or a b => formula_at a ∨ formula_at b
  | e_imp a b => formula_at a ⊃ formula_at b
  | e_box a => □ formula_at a
  | e_dia a => ◇ formula_at a
  end.

Lemma build_formula_reads_operands e f g :
  (forall j, In j (operands e) -> f j = g j) -> build_formula f e = build_formula g e.
Proof. intros H. destruct e; simpl in *; f_equal; auto. Qed.

(** The steps for ⊥ and ⊤ do not name their formula, so it is looked up once. Whoever uses the
    answer checks it, since the table may have no such entry. *)
Definition find_entry (wanted : entry -> bool) (c : claim) : id :=
  match find (fun item => wanted (snd item)) (numbered (entries c)) with
  | Some (f, _) => f
  | None => 0%N
  end.

Definition id_of_bot := find_entry (fun e => match e with e_bot => true | _ => false end).
Definition id_of_top := find_entry (fun e => match e with e_top => true | _ => false end).

(** * Sequents *)

(** A node, with the blocks directly inside it. *)
Definition outline := (node * list (id * kind))%type.

Definition block (k : kind) : sequent -> member :=
  match k with modal => ModalBlock | implication => ImplicationBlock end.

Definition build_sequent (formula_at : id -> formula) (sequent_at : id -> sequent) (o : outline) :=
  Sequent (map' formula_at (antecedent (fst o)))
    (rev_append (rev' (map' (fun f => Formula (formula_at f)) (succedent (fst o))))
       (map' (fun '(b, k) => block k (sequent_at b)) (snd o))).

Definition blocks_of (o : outline) : list id := map' fst (snd o).

Lemma build_sequent_reads_blocks formula_at o f g :
  (forall j, In j (blocks_of o) -> f j = g j) ->
  build_sequent formula_at f o = build_sequent formula_at g o.
Proof.
  unfold blocks_of, build_sequent. rewrite !map'_map. intros H. do 2 f_equal.
  apply map_ext_in. intros [b k] Hin. f_equal. exact (H b (in_map fst _ _ Hin)).
Qed.

(** The outlines of a sequent's nodes, the last first, so that each comes after its blocks. *)
Definition outlines (items : list (id * node)) : list (id * outline) :=
  let link '(b, nd) := match parent nd with Some (n, k) => [(n, (b, k))] | None => [] end in
  let inside := group (gather link items) in
  map' (fun '(n, nd) => (n, (nd, get_or [] n inside))) (rev' items).

Lemma outlines_spec items n nd : In (n, nd) items ->
  exists blocks, In (n, (nd, blocks)) (outlines items) /\
    forall b inner k, In (b, inner) items -> parent inner = Some (n, k) -> In (b, k) blocks.
Proof.
  intros Hn. unfold outlines. rewrite map'_map. eexists. split.
  - apply in_map_iff. exists (n, nd). split; [reflexivity | now apply In_rev'].
  - intros b inner k Hb Hparent. apply In_group, In_gather. exists (b, inner).
    rewrite Hparent. simpl. auto.
Qed.

(** * A claim, as it is read *)

Record reading := {
  entry_at : id -> option entry;
  formula_at : id -> formula;
  outline_at : id -> option outline;
  sequent_at : id -> sequent }.

Definition read (c : claim) : option reading :=
  match tabulate ⊥ operands build_formula (numbered (entries c)) empty with
  | None => None
  | Some formulas =>
      let nothing := Sequent [] [] in
      let build := build_sequent (term_at ⊥ formulas) in
      match tabulate nothing blocks_of build (outlines (numbered (nodes c))) empty with
      | None => None
      | Some sequents =>
          Some {| entry_at := item_at formulas; formula_at := term_at ⊥ formulas;
                  outline_at := item_at sequents; sequent_at := term_at nothing sequents |}
      end
  end.

(** The sequent that is proved or refuted: that of the root. *)
Definition claimed (r : reading) : sequent := sequent_at r 0%N.

(** All that the checkers need to know of a reading. *)
Record faithful (c : claim) (r : reading) : Prop := {
  entry_listed : forall f e, entry_at r f = Some e -> In (f, e) (numbered (entries c));
  formula_built : forall f e, entry_at r f = Some e ->
    formula_at r f = build_formula (formula_at r) e;
  formula_missing : forall f, entry_at r f = None -> formula_at r f = ⊥;
  node_outlined : forall n o, In (n, o) (outlines (numbered (nodes c))) -> outline_at r n = Some o;
  sequent_built : forall n o, outline_at r n = Some o ->
    sequent_at r n = build_sequent (formula_at r) (sequent_at r) o;
  sequent_missing : forall n, outline_at r n = None -> sequent_at r n = Sequent [] [] }.

Lemma read_faithful c r : read c = Some r -> faithful c r.
Proof.
  unfold read.
  destruct (tabulate ⊥ _ _ _ _) as [formulas |] eqn:Hformulas; [| discriminate].
  destruct (tabulate _ blocks_of _ _ _) as [sequents |] eqn:Hsequents; [| discriminate].
  intros [= <-].
  apply tabulate_spec in Hformulas as [Hentries Hformulas]; [| apply build_formula_reads_operands].
  apply tabulate_spec in Hsequents as [Houtlines Hsequents]; [| apply build_sequent_reads_blocks].
  split; simpl.
  - apply Hentries.
  - exact Hformulas.
  - apply term_missing.
  - apply Houtlines.
  - exact Hsequents.
  - apply term_missing.
Qed.

(** * The members of a node *)

Lemma some_map {A B} (P : B -> Prop) (f : A -> B) l :
  some P (map f l) <-> exists a, In a l /\ P (f a).
Proof.
  rewrite some_In. split.
  - intros (b & (a & <- & Ha)%in_map_iff & Hb). now exists a.
  - intros (a & Ha & Hb). exists (f a). auto using in_map.
Qed.

Lemma some_app {A} (P : A -> Prop) l m : some P (l ++ m) <-> some P l \/ some P m.
Proof. induction l; simpl; tauto. Qed.

Lemma node_spelt {c r n nd blocks} : faithful c r -> outline_at r n = Some (nd, blocks) ->
  sequent_at r n = Sequent (map (formula_at r) (antecedent nd))
    (map (fun f => Formula (formula_at r f)) (succedent nd) ++
     map (fun b => block (snd b) (sequent_at r (fst b))) blocks).
Proof.
  intros Hr Hn. rewrite (sequent_built c r Hr n _ Hn). unfold build_sequent, rev'.
  rewrite <- rev_alt, rev_append_rev, rev_involutive, !map'_map.
  do 2 f_equal. apply map_ext. now intros [].
Qed.
