# Division records, to and from the engine. There each polynomial has a triple:
# its left and its right multiplicative variables, and its Janet-like powers.

# The component `mvars' of a record under the division <div>.
INVOLUTIVE.MultiplicativeVariables := function( ring, div, triples )
  local Shown;
  # IBNP's tests compare printed records, in which these sets are ranges.
  Shown := function( set )
    if div = "Pommaret" or ring.kind = "free" and set = ring.numbers then
      return [ 1 .. Length( set ) ];
    fi;
    return set;
  end;
  if ring.kind = "free" then
    return [ List( triples, triple -> Shown( triple[1] ) ),
             List( triples, triple -> Shown( triple[2] ) ) ];
  fi;
  return List( triples, triple -> Shown( triple[1] ) );
end;

# For each variable its least forbidden power, or 0 if it is multiplicative.
INVOLUTIVE.Powers := function( ring, triple )
  local powers, v;
  powers := ListWithIdenticalEntries( Length( ring.numbers ), 0 );
  for v in Difference( [ 1 .. Length( ring.numbers ) ], triple[1] ) do
    powers[v] := triple[3][v];
  od;
  return powers;
end;

# The division record that the engine has written as <answer>.
INVOLUTIVE.Record := function( ring, answer )
  local drec;
  drec := rec(
    div := answer.div,
    mvars := INVOLUTIVE.MultiplicativeVariables( ring, answer.div, answer.variables ),
    polys := INVOLUTIVE.MarkedList( ring, answer ) );
  if IsBound( answer.side ) then
    drec.side := answer.side;
  fi;
  if StartsWith( drec.div, "JanetLike" ) then
    drec.powers := List( answer.variables, triple -> INVOLUTIVE.Powers( ring, triple ) );
  fi;
  INVOLUTIVE.RememberOrigin( ring, drec, answer.leads );
  return drec;
end;

INVOLUTIVE.RequireRecord := function( drec )
  if not IsDivisionRecord( drec ) then
    INVOLUTIVE.Refuse( "expected a division record, with the components div, mvars and polys, ",
                       "not ", drec, "; MinimalInvolutiveBasis( A, polys, ord ) computes one, ",
                       "and DivisionRecord( A, polys, ord ) takes a list as it stands" );
  fi;
  return drec;
end;

# Whether <table> has a row for each polynomial of <drec>, and all pass <IsRow>.
INVOLUTIVE.HasRows := { drec, table, IsRow } ->
  IsDenseList( table ) and IsList( drec.polys ) and Length( table ) = Length( drec.polys )
  and ForAll( table, row -> IsDenseList( row ) and IsRow( row ) );

# The triples of <drec>, which the user may have made by hand.
INVOLUTIVE.WrittenVariables := function( ring, drec )
  local n, sides, side, triples, i;
  n := Length( ring.names );
  if ring.kind <> "free" then
    sides := [ drec.mvars ];
  elif IsDenseList( drec.mvars ) and Length( drec.mvars ) = 2 then
    sides := drec.mvars;
  else
    INVOLUTIVE.Refuse( "the record's mvars must be [ left lists, right lists ]" );
  fi;
  for side in sides do
    if not INVOLUTIVE.HasRows( drec, side, row -> ForAll( row, v -> v in [ 1 .. n ] ) ) then
      INVOLUTIVE.Refuse( "the record's mvars must have, for each polynomial, ",
                         "a list of positions from 1 to ", n );
    fi;
  od;
  if IsBound( drec.powers ) and not INVOLUTIVE.HasRows( drec, drec.powers,
       row -> Length( row ) = n and ForAll( row, IsInt ) ) then
    INVOLUTIVE.Refuse( "the record's powers must have, for each polynomial, ",
                       "a list of integers of length ", n );
  fi;

  triples := [];
  for i in [ 1 .. Length( drec.polys ) ] do
    triples[i] := [ PlainListCopy( sides[1][i] ), [], [] ];
    if ring.kind = "free" then
      triples[i][2] := PlainListCopy( sides[2][i] );
    fi;
    if IsBound( drec.powers ) then
      triples[i][3] := PlainListCopy( drec.powers[i] );
    fi;
  od;
  return triples;
end;
