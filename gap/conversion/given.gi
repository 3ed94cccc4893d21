# Reads a basis that the user passes as an argument. It may be a division record, a list that is a
# Groebner basis, or a record with such a list as its `polys'.
#
# A plain list cannot store its ordering, nor the fact that it is a basis. So the engine checks it,
# unless the package has computed it. The outcome, called the verdict, is kept in a table under the
# list, so that each list is checked only once.

INVOLUTIVE.checkedLists := INVOLUTIVE.NewWeakTable();

# Returns all that the verdict on the first list of <request> depends on. The polynomials are
# represented by their handles, which show that an entry has been replaced, but keep nothing from the
# garbage collector.
INVOLUTIVE.BasisKey := request -> [
  INVOLUTIVE.OrderingKey( request.ring ),
  INVOLUTIVE.Side( request ),
  List( request.lists[1], HANDLE_OBJ ),
  List( request.relations, HANDLE_OBJ ) ];

# Returns the side that the settings of <request> or the options ask for: "left", "right", or "" for
# none.
INVOLUTIVE.Side := function( request )
  if IsBound( request.settings ) and IsBound( request.settings.side ) then
    return INVOLUTIVE.Canonical( request.settings.side );
  fi;
  return INVOLUTIVE.Canonical( INVOLUTIVE.Option( "side", "" ) );
end;

INVOLUTIVE.RememberVerdict := function( request, isBasis )
  local entry;
  entry := INVOLUTIVE.LookUpInWeakTable( INVOLUTIVE.checkedLists, request.lists[1] );
  if entry = fail then
    entry := rec();
    INVOLUTIVE.AddToWeakTable( INVOLUTIVE.checkedLists, request.lists[1], entry );
  fi;
  entry.key := INVOLUTIVE.BasisKey( request );
  entry.isBasis := isBasis;
end;

# Whether the first list of <request> is a Groebner basis.
INVOLUTIVE.HasGroebnerBasis := function( request )
  local entry, isBasis;
  entry := INVOLUTIVE.LookUpInWeakTable( INVOLUTIVE.checkedLists, request.lists[1] );
  if entry <> fail and entry.key = INVOLUTIVE.BasisKey( request ) then
    return entry.isBasis;
  fi;
  isBasis := INVOLUTIVE.Call( rec(
    verb := "is groebner",
    ring := request.ring,
    lists := [ request.lists[1] ],
    relations := request.relations,
    rank := request.rank,
    options := Concatenation( INVOLUTIVE.runOptions, [ "side" ] ),
    settings := request.settings,
    expected := [ "unusedOption" ],
    result := answer -> answer.groebner = 1 ) );
  INVOLUTIVE.RememberVerdict( request, isBasis );
  return isBasis;
end;

INVOLUTIVE.IsModuleRecord := basis ->
  IsRecord( basis ) and IsSubset( RecNames( basis ), [ "polys", "rank", "relations", "side" ] );

# Returns a list of polynomials from <basis>. Results are given the same form as these: elements of the
# algebra, or GBNP's lists. An argument that is no basis of any kind is an error.
INVOLUTIVE.Sample := function( basis )
  if IsList( basis ) then
    return basis;
  elif not ( IsRecord( basis ) and IsBound( basis.polys ) ) then
    INVOLUTIVE.Refuse( "expected a Groebner basis, as from InvolutiveGroebnerBasis, or a ",
                       "division record, as from MinimalInvolutiveBasis, not ", basis );
  elif INVOLUTIVE.IsModuleRecord( basis ) and basis.polys = [] then
    return basis.relations;
  fi;
  return basis.polys;
end;

# Replaces the user's `basis' in <request> (engine/call.gi) by the components that the engine reads. It
# warns if a list turns out to be no Groebner basis, and the request then `isDoubtful'.
INVOLUTIVE.UnpackBasis := function( request )
  local basis, marks, name;
  basis := request.basis;
  INVOLUTIVE.Sample( basis );
  if IsList( basis ) then
    basis := rec( polys := basis );
  elif IsBound( basis.div ) or IsBound( basis.mvars ) then
    request.record := basis;
    return;
  fi;
  request.lists := Concatenation( [ basis.polys ], request.lists );
  marks := INVOLUTIVE.MarksOfList( request.ring, basis.polys );
  request.relations := [];
  if request.ring.kind = "commutative" then
    request.relations := request.quotient;
  elif IsBound( marks.relations ) then
    request.relations := marks.relations;
  fi;
  for name in RecNames( basis ) do
    marks.( name ) := basis.( name );
  od;
  request.reliesOn := marks;
  if INVOLUTIVE.IsModuleRecord( basis ) then
    request.relations := basis.relations;
    request.rank := basis.rank;
    request.settings := rec( side := basis.side );
  fi;
  INVOLUTIVE.PassSide( request );
  if IsEmpty( INVOLUTIVE.CaveatsOf( marks ) ) and not INVOLUTIVE.HasGroebnerBasis( request ) then
    Info( InfoWarning, 1, "the list is no Groebner basis under this ordering, ",
          "so this need not hold for the ideal" );
    request.isDoubtful := true;
  fi;
end;
