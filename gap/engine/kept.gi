# Small calls on a ring or a basis that the engine keeps. src/gap_ffi/kept.rs is the other end.
#
# Converting a basis and indexing it costs far more than reducing one polynomial by it. So a function that
# users call in loops asks the engine to keep its request, and next time sends only the new elements.
#
# Each such job has a `shelf' of kept requests. A request is found by its `owner', which is the user's basis
# or ring, and it serves only while the owner, the other arguments and the options are as they were. The
# user may change a list or a record in place, so the shelf holds copies to compare with. The owner itself
# is held weakly. When it has been collected, the next full call frees the engine's side.

# A shelf holds this many requests at most. The oldest then gives way.
INVOLUTIVE.shelfSize := 32;

INVOLUTIVE.shelves := [];

# A request is `kept' at the same position in three lists. `addresses' has the handles of the `owners', in
# which the kernel searches quickly.
INVOLUTIVE.EmptyShelf := function( shelf )
  shelf.owners := WeakPointerObj( [] );
  shelf.addresses := [];
  shelf.kept := [];
  shelf.next := 1;
end;

INVOLUTIVE.NewShelf := function( job )
  local shelf;
  shelf := rec( job := job );
  INVOLUTIVE.EmptyShelf( shelf );
  Add( INVOLUTIVE.shelves, shelf );
  return shelf;
end;

# A restored workspace has a new engine, which keeps nothing. The function goes first in the list, because a
# later step runs the user's files.
Add( GAPInfo.PostRestoreFuncs, function() Perform( INVOLUTIVE.shelves, INVOLUTIVE.EmptyShelf ); end, 1 );

INVOLUTIVE.Forget := function( shelf, place )
  if IsBound( shelf.kept[ place ] ) then
    INVOLUTIVE_CALL( [ "forget", [ shelf.kept[ place ].handle ] ], 0 );
    Unbind( shelf.kept[ place ] );
    shelf.addresses[ place ] := 0;
  fi;
end;

INVOLUTIVE.ForgetOrphans := function()
  local shelf, place;
  for shelf in INVOLUTIVE.shelves do
    for place in [ 1 .. Length( shelf.kept ) ] do
      if not IsBoundElmWPObj( shelf.owners, place ) then
        INVOLUTIVE.Forget( shelf, place );
      fi;
    od;
  od;
end;

# Appends the names and values of our options that are in force to the list <key>.
INVOLUTIVE.AddOptions := function( key )
  local options, name;
  options := OptionsStack[ Length( OptionsStack ) ];
  for name in REC_NAMES( options ) do
    if name in INVOLUTIVE.options or name in INVOLUTIVE.structureOptions then
      Add( key, name );
      Add( key, options.( name ) );
    fi;
  od;
end;

# Returns the request that <shelf> keeps for <owner>, or fail if there is none or if anything has changed.
# <key> is a new list of the other arguments. The options are added to it.
INVOLUTIVE.Kept := function( shelf, owner, key )
  local place, kept, i;
  if Length( OptionsStack ) > 0 then
    INVOLUTIVE.AddOptions( key );
  fi;
  place := POS_LIST( shelf.addresses, HANDLE_OBJ( owner ), 0 );
  if place = fail or not IsIdenticalObj( ElmWPObj( shelf.owners, place ), owner ) then
    return fail;
  fi;
  kept := shelf.kept[ place ];
  if Length( key ) <> Length( kept.key ) or InfoLevel( InfoInvolutive ) > 0 then
    return fail;
  fi;
  # Only lists are compared by `=', which may take any time on rings, groups and orderings.
  for i in [ 1 .. Length( key ) ] do
    if not ( IsIdenticalObj( key[i], kept.key[i] ) or IsList( key[i] ) and key[i] = kept.key[i] ) then
      return fail;
    fi;
  od;
  # The copy shares all immutable parts with the owner, and `=' passes over those at once.
  if IsBound( kept.copy ) and owner <> kept.copy then
    return fail;
  fi;
  # A list loses its marks even if an entry is replaced by an equal one (conversion/marks.gi).
  if IsBound( kept.handles ) and kept.handles <> List( INVOLUTIVE.Sample( owner ), HANDLE_OBJ ) then
    return fail;
  fi;
  return kept;
end;

# Whether <request> (call.gi), with these <settings>, is to be kept. A small call neither reports its
# progress nor calls back, and it takes polynomials only. An empty basis would not tell them from vectors.
INVOLUTIVE.MayKeep := { request, input, settings } -> IsBound( request.keep )
  and InfoLevel( InfoInvolutive ) = 0 and not IsBound( settings.verbose )
  and not IsBound( settings.checkpoint ) and not IsBound( request.isDoubtful )
  and not IsEmpty( request.lists[1] )
  and ( request.isArithmetic or ForAll( input.lists, list -> list[1] = 0 ) );

# Puts the request with this <handle> on its shelf. `keep' is a record with the `shelf', the `owner' and the
# `key'. It has the component `hasIntegers' if small calls send integer coefficients whatever the field is, and
# ignore the coefficients of their answers. Further components are kept too, and should not lead to the owner.
INVOLUTIVE.Keep := function( request, scalars, handle )
  local kept, shelf, owner, place;
  kept := ShallowCopy( request.keep );
  shelf := kept.shelf;
  owner := kept.owner;
  Unbind( kept.owner );
  kept.key := StructuralCopy( kept.key );
  if IsMutable( owner ) then
    kept.copy := StructuralCopy( owner );
  fi;
  kept.handle := handle;
  if not ( IsEmpty( request.degrees ) and IsEmpty( request.quotient ) ) then
    kept.marks := rec( relations := StructuralCopy( request.quotient ),
                       degrees := ShallowCopy( request.degrees ), graded := request.ring.numbers );
    if IsList( owner ) or IsRecord( owner ) then
      kept.handles := List( INVOLUTIVE.Sample( owner ), HANDLE_OBJ );
    fi;
  fi;
  kept.isArithmetic := request.isArithmetic;
  if not request.isArithmetic then
    kept.ring := request.ring;
  fi;
  if scalars.columns[1] <> "rational" and not IsBound( kept.hasIntegers ) then
    kept.generators := scalars.generators;
    kept.parameters := request.ring.parameters;
    kept.isPrime := scalars.columns[1] = "prime";
  fi;

  place := Position( shelf.addresses, HANDLE_OBJ( owner ) );
  if place = fail then
    place := Position( shelf.addresses, 0 );
  fi;
  if place = fail then
    place := shelf.next;
    shelf.next := shelf.next mod INVOLUTIVE.shelfSize + 1;
  fi;
  INVOLUTIVE.Forget( shelf, place );
  SetElmWPObj( shelf.owners, place, owner );
  shelf.addresses[ place ] := HANDLE_OBJ( owner );
  shelf.kept[ place ] := kept;
end;

# The kernel's answer to a small call in any field. The coefficients travel as columns (conversion/scalars.gi).
INVOLUTIVE.SmallCallWithColumns := function( kept, elements )
  local coefficients, bare, terms, i, scalars, answer, last, list;
  coefficients := [];
  bare := [];
  for terms in elements do
    terms := ShallowCopy( terms );
    for i in [ 2, 4 .. Length( terms ) ] do
      Add( coefficients, terms[i] );
      terms[i] := 0;
    od;
    Add( bare, terms );
  od;
  if not kept.isArithmetic then
    coefficients := kept.ring.checked( coefficients );
  fi;
  # With these, the least field of the coefficients is the kept one, unless they need a greater one.
  Append( coefficients, kept.generators );
  if not IsHomogeneousList( coefficients ) then
    return fail;
  fi;
  scalars := INVOLUTIVE.Scalars( coefficients, kept.parameters );
  answer := INVOLUTIVE_KEPT( kept.handle, bare, scalars.columns );
  if not IsList( answer ) then
    return answer;
  fi;
  coefficients := scalars.decode( answer[3] );
  last := 0;
  for list in answer[1] do
    for terms in list do
      for i in [ 2, 4 .. Length( terms ) ] do
        last := last + 1;
        terms[i] := coefficients[ last ];
      od;
    od;
  od;
  if IsBound( answer[4] ) then
    answer[4] := INVOLUTIVE.Postponed( scalars.decode, answer[4] );
  fi;
  return answer;
end;

# The kernel's answer to a small call in a prime field, whose elements travel as integers.
INVOLUTIVE.SmallCallWithResidues := function( kept, elements )
  local one, bare, terms, i, answer, list;
  one := kept.generators[1];
  bare := [];
  for terms in elements do
    terms := ShallowCopy( terms );
    for i in [ 2, 4 .. Length( terms ) ] do
      if not ( IsIdenticalObj( FamilyObj( terms[i] ), FamilyObj( one ) ) and DegreeFFE( terms[i] ) = 1 ) then
        return INVOLUTIVE.SmallCallWithColumns( kept, elements );
      fi;
      terms[i] := IntFFE( terms[i] );
    od;
    Add( bare, terms );
  od;
  answer := INVOLUTIVE_KEPT( kept.handle, bare, 0 );
  if not IsList( answer ) then
    return answer;
  fi;
  for list in answer[1] do
    for terms in list do
      for i in [ 2, 4 .. Length( terms ) ] do
        terms[i] := terms[i] * one;
      od;
    od;
  od;
  return answer;
end;

# Does the job of the <kept> request on <elements>. Each is a plain list in which monomials alternate with
# coefficients. The result is fail if a full call is needed. Otherwise its first entry has lists of such
# elements, and its second has the integers of the answer.
INVOLUTIVE.SmallCall := function( kept, elements )
  local answer;
  if not IsBound( kept.generators ) then
    answer := INVOLUTIVE_KEPT( kept.handle, elements, 0 );
  elif kept.isPrime then
    answer := INVOLUTIVE.SmallCallWithResidues( kept, elements );
  else
    answer := INVOLUTIVE.SmallCallWithColumns( kept, elements );
  fi;
  if not IsList( answer ) then
    if IsRecord( answer ) then
      ErrorNoReturn( answer.error );
    fi;
    return fail;
  fi;
  INVOLUTIVE.latestStatistics := "in the engine";
  if IsBound( answer[4] ) then
    INVOLUTIVE.LatestAssumptions := answer[4];
  elif not kept.isArithmetic then
    INVOLUTIVE.LatestAssumptions := INVOLUTIVE.NoAssumptions;
  fi;
  return answer;
end;

# As INVOLUTIVE.SmallCall, for the user's list of <polys>. <kept> may be fail.
INVOLUTIVE.SmallCallOnPolynomials := function( kept, polys )
  local elements, Terms, p, terms;
  if IsIdenticalObj( kept, fail ) or not IsDenseList( polys ) then
    return fail;
  fi;
  elements := [];
  Terms := kept.ring.terms;
  for p in polys do
    terms := Terms( p );
    if IsIdenticalObj( terms, fail ) then
      return fail;
    fi;
    Add( elements, terms );
  od;
  return INVOLUTIVE.SmallCall( kept, elements );
end;

# The polynomials of <ring> whose monomials and coefficients alternate in the lists <elements>.
INVOLUTIVE.Joined := function( ring, elements )
  local polys, terms;
  polys := [];
  for terms in elements do
    Add( polys, ring.join( terms{ [ 1, 3 .. Length( terms ) - 1 ] }, terms{ [ 2, 4 .. Length( terms ) ] } ) );
  od;
  return polys;
end;
