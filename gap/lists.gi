# Lists of polynomials or of vectors, to and from the engine.
# src/gap_ffi/notation.rs is the other end.

# The length of the vectors in <list>, or 0 if it holds none.
INVOLUTIVE.Rank := function( ring, list )
  local lengths;
  if IsRing( list ) then
    INVOLUTIVE.Refuse( "expected a list of polynomials, as from GeneratorsOfIdeal, not ", list );
  elif not IsDenseList( list ) then
    INVOLUTIVE.Refuse( "expected a list of polynomials, not ", list );
  elif ring.kind = "free" or not ForAny( list, IsList ) then
    return 0;
  elif not ForAll( list, IsDenseList ) or ForAny( list, IsEmpty ) then
    INVOLUTIVE.Refuse( "expected either polynomials or vectors, not ", list );
  fi;
  lengths := Set( list, Length );
  if Length( lengths ) > 1 then
    INVOLUTIVE.Refuse( "the vectors have unequal lengths: ", lengths );
  fi;
  return lengths[1];
end;

# The rank of each list of <request>. An empty list takes that of the others.
INVOLUTIVE.Ranks := function( request )
  local ranks, greatest, i;
  ranks := List( request.lists, list -> INVOLUTIVE.Rank( request.ring, list ) );
  greatest := MaximumList( ranks );
  for i in [ 1 .. Length( ranks ) ] do
    if Length( request.lists[i] ) = 0 then
      ranks[i] := greatest;
    elif ranks[i] <> greatest and request.verb <> "combine" then
      # Only logs are vectors of a length of their own.
      INVOLUTIVE.Refuse( "the lists hold vectors of unequal lengths, or vectors and polynomials" );
    fi;
  od;
  return ranks;
end;

# The `relations' of the ring and the `lists' of <request>, as their monomials.
# All their coefficients, in that order, make up the `scalars' (scalars.gi).
INVOLUTIVE.WrittenInput := function( request )
  local ring, coefficients, Monomials, Written, relations, ranks, lists;
  ring := request.ring;
  coefficients := [];
  Monomials := function( terms )
    Append( coefficients, terms[2] );
    return terms[1];
  end;
  # A polynomial is written as a vector with one entry.
  Written := function( list, rank )
    if rank = 0 then
      return [ 0, List( PlainListCopy( list ), p -> [ Monomials( ring.split( p ) ) ] ) ];
    fi;
    return [ rank, List( PlainListCopy( list ),
      vector -> List( PlainListCopy( vector ), p -> Monomials( ring.split( p ) ) ) ) ];
  end;
  relations := List( ring.relations, Monomials );
  ranks := INVOLUTIVE.Ranks( request );
  lists := List( [ 1 .. Length( ranks ) ], i -> Written( request.lists[i], ranks[i] ) );
  return rec(
    relations := relations,
    lists := lists,
    scalars := INVOLUTIVE.Scalars( ring.checked( coefficients ), ring.parameters ) );
end;

# The polynomials, or vectors, that the engine has written as <list>. That has a
# table of `monomials' with their `components', for each element its `support'
# as positions in the table, and the `coefficients' of all the elements in a row.
INVOLUTIVE.Elements := function( list, ring, scalars )
  local coefficients, zero, last, Element;
  if Length( list.supports ) = 0 then
    return [];
  fi;
  coefficients := scalars.decode( list.coefficients );
  # A polynomial would copy each mutable monomial; these are shared.
  MakeImmutable( list.monomials );
  if list.rank > 0 then
    zero := ring.join( [], [] );
  fi;
  last := 0;
  Element := function( support )
    local first, vector, components, component, terms;
    first := last + 1;
    last := last + Length( support );
    if list.rank = 0 then
      return ring.join( list.monomials{ support }, coefficients{ [ first .. last ] } );
    fi;
    vector := ListWithIdenticalEntries( list.rank, zero );
    components := list.components{ support };
    for component in Set( components ) do
      terms := Positions( components, component );
      vector[ component ] := ring.join( list.monomials{ support{ terms } },
                                        coefficients{ terms + first - 1 } );
    od;
    return vector;
  end;
  return List( list.supports, Element );
end;

# <answer> with GAP's polynomials in place of the engine's. A division record in
# it gains `leads': its leading monomials and their components.
INVOLUTIVE.Decoded := function( answer, ring, scalars )
  local list, name;
  if IsList( answer ) and Length( answer ) > 0 and IsRecord( answer[1] ) then
    return List( answer, part -> INVOLUTIVE.Decoded( part, ring, scalars ) );
  elif not IsRecord( answer ) then
    return answer;
  elif IsBound( answer.supports ) then
    return INVOLUTIVE.Elements( answer, ring, scalars );
  fi;
  if IsBound( answer.div ) then
    list := answer.polys;
    answer.polys := INVOLUTIVE.Elements( list, ring, scalars );
    answer.leads := rec( monomials := list.monomials{ list.leads },
                         components := list.components{ list.leads } );
    return answer;
  fi;
  for name in RecNames( answer ) do
    answer.( name ) := INVOLUTIVE.Decoded( answer.( name ), ring, scalars );
  od;
  return answer;
end;
