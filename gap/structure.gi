InstallGlobalFunction( IsLocallyInvolutive, { A, drec, ord } ->
  INVOLUTIVE.Ask( "is involutive", INVOLUTIVE.Ring( A, ord, [] ), drec, [] ).holds = 1 );

InstallGlobalFunction( InvolutiveQuotientDimension, { A, drec, ord } -> Concatenation(
  INVOLUTIVE.Ask( "quotient dimension", INVOLUTIVE.Ring( A, ord, [] ), drec, [] ).finite,
  [ infinity ] )[1] );

InstallGlobalFunction( InvolutiveStandardMonomials, { A, drec, ord } ->
  INVOLUTIVE.Ask( "standard monomials",
    INVOLUTIVE.Ring( A, ord, INVOLUTIVE.RequireRecord( drec ).polys ), drec, [] ).polys );

InstallGlobalFunction( InvolutiveStandardCones, { A, drec, ord } ->
  INVOLUTIVE.Ask( "standard cones", INVOLUTIVE.Ring( A, ord, [] ), drec, [] ) );

InstallGlobalFunction( InvolutiveHilbertSeries, function( A, drec, ord )
  local answer, t, Polynomial;
  answer := INVOLUTIVE.Ask( "hilbert", INVOLUTIVE.Ring( A, ord, [] ), drec, [ [] ] );
  t := Indeterminate( Rationals, "t" );
  Polynomial := coefficients -> UnivariatePolynomial( Rationals, coefficients,
    IndeterminateNumberOfUnivariateRationalFunction( t ) );
  return rec(
    series := Polynomial( answer.reduced ) / ( 1 - t ) ^ Maximum( answer.dimension, 0 ),
    polynomial := Polynomial( List( answer.polynomial, c -> c[1] / c[2] ) ),
    numerator := answer.numerator,
    dimension := answer.dimension,
    degree := answer.degree,
    regularity := answer.regularity );
end );

InstallGlobalFunction( InvolutiveHilbertFunction, function( A, drec, ord, degrees )
  if not ( IsDenseList( degrees ) and ForAll( degrees, d -> IsInt( d ) and d >= 0 ) ) then
    INVOLUTIVE.Refuse( "expected a list of degrees, not ", degrees );
  fi;
  return INVOLUTIVE.Ask( "hilbert", INVOLUTIVE.Ring( A, ord, [] ), drec,
                         [ PlainListCopy( degrees ) ] ).values;
end );

InstallGlobalFunction( DisplayInvolutiveVariables, function( A, drec, ord )
  local ring, triples, leads, width, Cells, i;
  ring := INVOLUTIVE.Ring( A, ord, [] );
  triples := INVOLUTIVE.Given( ring, INVOLUTIVE.RequireRecord( drec ) )[2];
  leads := InvolutiveLeadingTerms( A, drec.polys, ord );
  if ring.kind = "free" then
    leads := List( leads, p -> JoinStringsWithSeparator(
      ring.names{ INVOLUTIVE.TermsNP( p )[1][1] }, "*" ) );
    for i in PositionsProperty( leads, IsEmpty ) do
      leads[i] := "1";
    od;
  fi;
  leads := List( leads, String );
  width := MaximumList( List( leads, Length ), 0 );
  Cells := set -> JoinStringsWithSeparator( List( [ 1 .. Length( ring.names ) ],
    function( v )
      if v in set then
        return ring.names[v];
      fi;
      return String( ".", -Length( ring.names[v] ) );
    end ), " " );
  for i in [ 1 .. Length( leads ) ] do
    Print( String( leads[i], -width ), "  ", Cells( triples[i][1] ) );
    if ring.kind = "free" then
      Print( " | ", Cells( triples[i][2] ) );
    fi;
    Print( "\n" );
  od;
end );

InstallGlobalFunction( InvolutiveDrawing, { A, drec, ord } ->
  INVOLUTIVE.Ask( "draw", INVOLUTIVE.Ring( A, ord, [] ), drec, [] ).svg );

InstallGlobalFunction( InvolutiveResolution, { A, polys, ord } ->
  INVOLUTIVE.Call( "resolution", INVOLUTIVE.Ring( A, ord, [] ), [ polys ], [], rec() ).maps );

INVOLUTIVE.bettiType := NewType( NewFamily( "InvolutiveBettiTables" ),
                                 IsInvolutiveBettiTable and IsComponentObjectRep );

InstallGlobalFunction( InvolutiveBettiTable, { A, polys } ->
  Objectify( INVOLUTIVE.bettiType, rec( table := MakeImmutable( INVOLUTIVE.Call( "betti",
    INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), [] ), [ polys ], [], rec() ) ) ) ) );

InstallMethod( \., [ IsInvolutiveBettiTable, IsPosInt ],
  { betti, number } -> betti!.table.( NameRNam( number ) ) );

InstallMethod( \=, [ IsInvolutiveBettiTable, IsInvolutiveBettiTable ],
  { a, b } -> a.steps = b.steps );

InstallMethod( PrintObj, [ IsInvolutiveBettiTable ], function( betti )
  Print( Chomp( betti.text ) );
end );

InstallGlobalFunction( InvolutiveInvariants, function( R, polys )
  local ring, checked, answer;
  ring := INVOLUTIVE.PolynomialRing( R, "grevlex" );
  # A change of coordinates may need all of a finite field, not only the part
  # that the coefficients generate.
  if IsFFECollection( CoefficientsRing( R ) ) then
    checked := ring.checked;
    ring.checked := coefficients -> checked(
      Concatenation( coefficients, GeneratorsOfField( CoefficientsRing( R ) ) ) );
  fi;
  answer := INVOLUTIVE.Call( "invariants", ring, [ polys ], [], rec() );
  answer.cohenMacaulay := answer.cohenMacaulay = 1;
  answer.basis := INVOLUTIVE.Record( ring, answer.basis );
  return answer;
end );
