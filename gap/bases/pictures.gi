# Shows a division record as a table or as a picture. Both show the record as it stands and claim
# nothing about an ideal, so they do not warn if it is truncated.

INVOLUTIVE.LeadText := function( ring, lead )
  local word;
  if ring.kind <> "free" then
    return String( lead );
  fi;
  word := lead[1][1];
  if IsEmpty( word ) then
    return "1";
  fi;
  return JoinStringsWithSeparator( ring.names{ word }, "*" );
end;

# Returns one row of the table: the names of the variables at <positions>, and dots in place of the
# others.
INVOLUTIVE.VariablesText := function( ring, positions )
  local cells;
  cells := List( ring.names, name -> String( ".", -Length( name ) ) );
  cells{ positions } := ring.names{ positions };
  return JoinStringsWithSeparator( cells, " " );
end;

INVOLUTIVE.Install( DisplayInvolutiveVariables, function( A, drec, ord )
  local ring, triples, leads, width, i;
  ring := INVOLUTIVE.Ring( A, ord, [] );
  triples := INVOLUTIVE.WrittenVariables( ring, INVOLUTIVE.RequireRecord( drec ) );
  leads := INVOLUTIVE.Call( rec( verb := "leading-terms", ring := ring, lists := [ drec.polys ],
                                 isInPolynomialRing := true ) );
  INVOLUTIVE.RequireOwnOrdering( ring, drec );
  leads := List( leads, lead -> INVOLUTIVE.LeadText( ring, lead ) );
  width := MaximumList( List( leads, Length ), 0 );
  for i in [ 1 .. Length( leads ) ] do
    Print( String( leads[i], -width ), "  ", INVOLUTIVE.VariablesText( ring, triples[i][1] ) );
    if ring.kind = "free" then
      Print( " | ", INVOLUTIVE.VariablesText( ring, triples[i][2] ) );
    fi;
    Print( "\n" );
  od;
end );

INVOLUTIVE.Install( InvolutiveDrawing, function( A, drec, ord, rest... )
  local verb;
  verb := "draw record";
  if rest = [ "ordinary" ] then
    verb := "draw beside";
  elif not IsEmpty( rest ) then
    INVOLUTIVE.Refuse( "only \"ordinary\" may follow the ordering" );
  fi;
  return INVOLUTIVE.Call( rec(
    verb := verb,
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    reliesOn := rec(),
    result := answer -> answer.svg ) );
end );
