# Free resolutions, Betti tables, and the invariants that a Pommaret basis shows.

# Returns the optional arguments of the operation `resolve'. Only the length is the user's to give.
INVOLUTIVE.LengthArguments := function()
  local length;
  length := ValueOption( "length" );
  if length = fail then
    return [];
  elif not ( IsInt( length ) and length >= 0 ) then
    INVOLUTIVE.Refuse( "length must be a natural number, not ", length );
  fi;
  return [ 0, 1, length ];
end;

INVOLUTIVE.Install( InvolutiveResolution, function( A, polys, ord )
  return INVOLUTIVE.Call( rec(
    verb := "resolution",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    lists := [ polys ],
    arguments := INVOLUTIVE.LengthArguments(),
    result := answer -> answer.maps ) );
end );

INVOLUTIVE.bettiType := NewType( NewFamily( "InvolutiveBettiTables" ),
                                 IsInvolutiveBettiTable and IsComponentObjectRep );

INVOLUTIVE.BettiTable := function( answer )
  local table;
  table := rec( totals := answer.betti, steps := answer.gradedBetti, text := answer.text );
  return Objectify( INVOLUTIVE.bettiType, rec( table := MakeImmutable( table ) ) );
end;

INVOLUTIVE.Install( InvolutiveBettiTable, function( A, polys )
  return INVOLUTIVE.Call( rec(
    verb := "resolve",
    ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), [] ),
    lists := [ polys ],
    arguments := INVOLUTIVE.LengthArguments(),
    result := INVOLUTIVE.BettiTable ) );
end );

InstallMethod( \., [ IsInvolutiveBettiTable, IsPosInt ],
  { betti, number } -> betti!.table.( NameRNam( number ) ) );

InstallMethod( \=, [ IsInvolutiveBettiTable, IsInvolutiveBettiTable ],
  { a, b } -> a.steps = b.steps );

InstallMethod( PrintObj, [ IsInvolutiveBettiTable ], function( betti )
  Print( Chomp( betti.text ) );
end );

INVOLUTIVE.Install( InvolutiveInvariants, function( R, polys )
  local ring, checked, Result;
  if IsInvolutiveSolvableAlgebra( R ) then
    ring := INVOLUTIVE.SolvableAlgebra( R, "grevlex" );
  else
    ring := INVOLUTIVE.PolynomialRing( R, "grevlex" );
  fi;
  # A change of coordinates may need all of a finite field, not only the part
  # that the coefficients generate.
  if IsPolynomialRing( R ) and IsFFECollection( CoefficientsRing( R ) ) then
    checked := ring.checked;
    ring.checked := coefficients -> checked(
      Concatenation( coefficients, GeneratorsOfField( CoefficientsRing( R ) ) ) );
  fi;
  Result := function( answer )
    local invariants;
    invariants := rec(
      dimension := answer.dimension,
      depth := answer.depth,
      projectiveDimension := answer.projectiveDimension,
      regularity := answer.regularity,
      cohenMacaulay := answer.cohenMacaulay = 1,
      coordinates := answer.coordinates,
      basis := INVOLUTIVE.Record( ring, answer.basis ) );
    if IsBound( answer.cartanCharacters ) then
      invariants.order := answer.order;
      invariants.cartanCharacters := answer.cartanCharacters;
    fi;
    return invariants;
  end;
  return INVOLUTIVE.Call( rec( verb := "invariants", ring := ring, lists := [ polys ], result := Result ) );
end );
