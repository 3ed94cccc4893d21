# The one road to the engine. src/gap_ffi/ is the other end.

INVOLUTIVE.options := MakeImmutable( [ "certify", "divisors", "headOnly",
  "kernel", "maxDegree", "maxMemory", "maxSize", "strategy", "threads",
  "timeout" ] );

# A short description of any object, for a message.
INVOLUTIVE.Shown := function( object )
  local text, stream;
  text := "";
  stream := OutputTextString( text, false );
  SetPrintFormattingStatus( stream, false );
  PrintTo( stream, object );
  CloseStream( stream );
  if Length( text ) > 60 then
    return Concatenation( text{ [ 1 .. 57 ] }, "..." );
  fi;
  return text;
end;

# Raises an error. Parts that are no strings are shown in short.
INVOLUTIVE.Refuse := function( parts... )
  ErrorNoReturn( Concatenation( List( parts, function( part )
    if IsStringRep( part ) then
      return part;
    fi;
    return INVOLUTIVE.Shown( part );
  end ) ) );
end;

INVOLUTIVE.Text := function( value )
  if IsString( value ) then
    return CopyToStringRep( value );
  elif IsRat( value ) and not IsInt( value ) then
    return String( Float( value ) );
  fi;
  return INVOLUTIVE.Shown( value );
end;

# The user's options override <defaults>.
INVOLUTIVE.Settings := function( defaults )
  local settings, name;
  settings := ShallowCopy( defaults );
  for name in INVOLUTIVE.options do
    if ValueOption( name ) <> fail then
      settings.( name ) := ValueOption( name );
    fi;
  od;
  return List( RecNames( settings ),
               name -> [ name, INVOLUTIVE.Text( settings.( name ) ) ] );
end;

# The polynomials, or vectors, that the engine has written as <list>.
INVOLUTIVE.Elements := function( list, ring, scalars )
  local coefficients, last, zero;
  coefficients := scalars.decode( list.coefficients );
  # A polynomial would copy each mutable monomial; these are shared.
  MakeImmutable( list.monomials );
  last := 0;
  zero := ring.join( [], [] );
  return List( list.supports, function( support )
    local first, vector, components, terms, component;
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
  end );
end;

# <answer> with GAP's polynomials in place of the engine's.
INVOLUTIVE.Decoded := function( answer, ring, scalars )
  local name;
  if IsRecord( answer ) and IsBound( answer.supports ) then
    return INVOLUTIVE.Elements( answer, ring, scalars );
  elif IsRecord( answer ) then
    for name in RecNames( answer ) do
      answer.( name ) := INVOLUTIVE.Decoded( answer.( name ), ring, scalars );
    od;
  elif IsList( answer ) and not IsEmpty( answer ) and IsRecord( answer[1] ) then
    return List( answer, part -> INVOLUTIVE.Decoded( part, ring, scalars ) );
  fi;
  return answer;
end;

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

# Has the engine apply <verb> to <lists> of elements of <ring> (rings.gi) and
# to <arguments>, which are integers, strings and plain lists of these.
INVOLUTIVE.Call := function( verb, ring, lists, arguments, defaults )
  local coefficients, Monomials, relations, ranks, scalars, observer, answer, i, written;
  coefficients := [];
  Monomials := function( terms )
    Append( coefficients, terms[2] );
    return terms[1];
  end;
  relations := List( ring.relations, Monomials );
  ranks := List( lists, list -> INVOLUTIVE.Rank( ring, list ) );
  # Only logs are vectors of a length of their own.
  if verb <> "combine"
     and Length( Set( ranks{ PositionsProperty( lists, list -> not IsEmpty( list ) ) } ) ) > 1 then
    INVOLUTIVE.Refuse( "the lists hold vectors of unequal lengths, or vectors and polynomials" );
  fi;
  written := [];
  for i in [ 1 .. Length( lists ) ] do
    if IsEmpty( lists[i] ) then
      written[i] := [ Maximum( ranks ), [] ];
    elif ranks[i] = 0 then
      written[i] := [ 0, List( PlainListCopy( lists[i] ),
                               p -> [ Monomials( ring.split( p ) ) ] ) ];
    else
      written[i] := [ ranks[i], List( PlainListCopy( lists[i] ), vector ->
        List( PlainListCopy( vector ), p -> Monomials( ring.split( p ) ) ) ) ];
    fi;
  od;
  scalars := INVOLUTIVE.Scalars( ring.checked( coefficients ), ring.parameters );
  observer := 0;
  if InfoLevel( InfoInvolutive ) > 0 then
    observer := function( line ) Info( InfoInvolutive, 1, line ); end;
  fi;
  answer := INVOLUTIVE_CALL( [ verb, INVOLUTIVE.Settings( defaults ),
    [ ring.kind, ring.names, ring.numbers, ring.ordering, relations ],
    scalars.columns, written, arguments ], observer );
  if IsBound( answer.error ) then
    # The engine sees a foreign variable at no cost, but cannot name it.
    Perform( lists, ring.requireVariables );
    ErrorNoReturn( answer.error );
  fi;
  return INVOLUTIVE.Decoded( answer, ring, scalars );
end;
