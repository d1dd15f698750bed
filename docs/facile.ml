(* Lets "vouch audit" test FaCiLe, which reads no file format. It takes the FlatZinc that the audit generates, one item a line,
   and prints every solution or the best. See auditing.md for the commands. *)
open Facile
open Easy

type argument = One of Fd.t | Many of Fd.t array

let unsupported what = prerr_endline ("unsupported: " ^ what); exit 1
let variables = ref []
let shown = ref []
let goal = ref None
let words pattern text = Str.split (Str.regexp pattern) text

let scalar = function
  | "true" -> Fd.int 1
  | "false" -> Fd.int 0
  | word -> (match int_of_string_opt word with Some n -> Fd.int n | None -> List.assoc word !variables)

let rec arguments = function
  | [] -> []
  | Str.Delim "[" :: rest -> array [] rest
  | Str.Text word :: rest -> One (scalar word) :: arguments rest
  | _ :: rest -> arguments rest
and array items = function
  | Str.Delim "]" :: rest -> Many (Array.of_list (List.rev items)) :: arguments rest
  | Str.Text word :: rest -> array (scalar word :: items) rest
  | _ :: rest -> array items rest
  | [] -> failwith "an array is not closed"

let comparison name a b =
  match List.hd (List.rev (words "_" name)) with
  | "eq" | "bool2int" -> a =~ b
  | "ne" | "not" | "xor" -> a <>~ b
  | "le" -> a <=~ b
  | "lt" -> a <~ b
  | _ -> unsupported name

let rec constraint_of name given =
  let open Arith in
  match name, given with
  | _ when Filename.check_suffix name "_reif" ->
      (match List.rev given with
       | One truth :: rest -> Reify.cstr (constraint_of (Filename.chop_suffix name "_reif") (List.rev rest)) truth
       | _ -> unsupported name)
  | "int_abs", [One a; One b] -> abs (fd2e a) =~ fd2e b
  | "int_plus", [One a; One b; One c] -> fd2e a +~ fd2e b =~ fd2e c
  | "int_times", [One a; One b; One c] -> fd2e a *~ fd2e b =~ fd2e c
  (* FaCiLe says that it raises an exception on a zero divisor, so it is given none. *)
  | "int_div", [One a; One b; One c] -> Cstr.post (fd2e b <>~ i2e 0); fd2e a /~ fd2e b =~ fd2e c
  | "int_mod", [One a; One b; One c] -> Cstr.post (fd2e b <>~ i2e 0); fd2e a %~ fd2e b =~ fd2e c
  | "int_pow_fixed", [One a; One n; One c] when Fd.elt_value n >= 0 -> fd2e a **~ Fd.elt_value n =~ fd2e c
  | ("int_min" | "bool_and"), [One a; One b; One c] -> FdArray.min_cstr [|a; b|] c
  | ("int_max" | "bool_or"), [One a; One b; One c] -> FdArray.max_cstr [|a; b|] c
  | "array_int_minimum", [One m; Many list] -> FdArray.min_cstr list m
  | "array_int_maximum", [One m; Many list] -> FdArray.max_cstr list m
  | "bool_xor", [One a; One b; One c] -> Reify.cstr (fd2e a <>~ fd2e b) c
  | "bool_clause", [Many positive; Many negative] -> sum_fd positive -~ sum_fd negative >~ i2e (- Array.length negative)
  | "array_bool_and", [Many list; One c] -> Reify.cstr (sum_fd list >=~ i2e (Array.length list)) c
  | "array_bool_or", [Many list; One c] -> Reify.cstr (sum_fd list >=~ i2e 1) c
  | _, [One index; Many list; One value] -> FdArray.get_cstr list (e2fd (fd2e index -~ i2e 1)) value
  | _, [Many weights; Many terms; One total] -> comparison name (scalprod_fd (Array.map Fd.elt_value weights) terms) (fd2e total)
  | _, [One a; One b] -> comparison name (fd2e a) (fd2e b)
  | _ -> unsupported name

let domain text =
  let numbers pattern = List.map int_of_string (words pattern text) in
  if text = "bool" then Domain.interval 0 1
  else if text.[0] = '{' then Domain.create (numbers "[{,}]")
  else match numbers "\\.\\." with [low; high] -> Domain.interval low high | _ -> unsupported text

let item line =
  match words "[ :;()]+" line with
  | "var" :: "set" :: _ -> unsupported "set variables"
  | "var" :: kind :: name :: notes ->
      variables := !variables @ [name, Fd.create (domain kind)];
      if notes <> [] then shown := !shown @ [name, kind = "bool"]
  | ["constraint"; name; _] when List.mem "set" (words "_" name) -> unsupported name
  | ["constraint"; name; text] -> Cstr.post (constraint_of name (arguments (Str.full_split (Str.regexp "[][,]") text)))
  | solve -> (match List.rev solve with
      | name :: "minimize" :: _ -> goal := Some (scalar name)
      | name :: "maximize" :: _ -> goal := Some (Arith.e2fd (i2e 0 -~ fd2e (scalar name)))
      | _ -> ())

let () =
  let file = open_in Sys.argv.(1) in
  let found = ref false in
  let print () =
    found := true;
    List.iter (fun (name, truth) ->
      let value = Fd.elt_value (scalar name) in
      Printf.printf "%s = %s;\n" name (if truth then string_of_bool (value = 1) else string_of_int value)) !shown;
    print_endline "----------" in
  (try
    (try while true do item (input_line file) done with End_of_file -> ());
    let label = Goals.List.labeling (List.map snd !variables) in
    ignore (Goals.solve (match !goal with
      | None -> label &&~ Goals.atomic print &&~ Goals.fail
      | Some cost -> Goals.minimize (label &&~ Goals.indomain cost) cost (fun _ -> print ())))
  with Stak.Fail _ -> ());
  print_endline (if !found then "==========" else "=====UNSATISFIABLE=====")
