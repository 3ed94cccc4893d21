# What the tests share. It needs nothing of the package.

# [ true, result ], or [ false, message ]. Unlike an error at the prompt, this
# leaves no options behind.
Attempt := function( f, arguments... )
  local output, breaks, depth, message, outcome;
  output := ERROR_OUTPUT;
  breaks := BreakOnError;
  depth := Length( OptionsStack );
  message := "";
  MakeReadWriteGlobal( "ERROR_OUTPUT" );
  ERROR_OUTPUT := OutputTextString( message, true );
  SetPrintFormattingStatus( ERROR_OUTPUT, false );
  BreakOnError := false;
  outcome := CALL_WITH_CATCH( f, arguments );
  BreakOnError := breaks;
  ERROR_OUTPUT := output;
  MakeReadOnlyGlobal( "ERROR_OUTPUT" );
  while Length( OptionsStack ) > depth do
    PopOptions();
  od;
  if outcome[1] then
    return outcome;
  fi;
  return [ false, message ];
end;

# true if <f> raises an error that mentions <cause>; else what it did.
Refuses := function( cause, f )
  local outcome;
  outcome := Attempt( f );
  if not outcome[1] and PositionSublist( outcome[2], cause ) <> fail then
    return true;
  fi;
  return outcome;
end;

# The `result' of <f>, and the `warnings' that it gave.
Heard := function( f )
  local warnings, outcome;
  warnings := [];
  SetInfoHandler( InfoWarning, function( class, level, parts )
    Add( warnings, Concatenation( List( parts, String ) ) );
  end );
  outcome := Attempt( f );
  SetInfoHandler( InfoWarning, DefaultInfoHandler );
  if not outcome[1] then
    ErrorNoReturn( outcome[2] );
  fi;
  return rec( result := GetWithDefault( outcome, 2, fail ), warnings := warnings );
end;

# Whether <f> gives a warning that mentions <cause>.
Warns := { cause, f } ->
  ForAny( Heard( f ).warnings, warning -> PositionSublist( warning, cause ) <> fail );

IsSilent := f -> IsEmpty( Heard( f ).warnings );

Seeded := RandomSource( IsMersenneTwister, 1 );
Reseed := function( seed ) Reset( Seeded, seed ); end;
Pick := list -> Random( Seeded, list );
Several := { counts, f } -> List( [ 1 .. Pick( counts ) ], i -> f() );

# A polynomial of degree 1 to <degree>, with at most three terms.
SomePolynomial := function( R, scalars, degree )
  local p;
  repeat
    p := Sum( Several( [ 1 .. 3 ], {} -> Pick( scalars ) * Product( Several( [ 0 .. degree ],
      {} -> Pick( IndeterminatesOfPolynomialRing( R ) ) ), One( R ) ) ) );
  until not IsConstantRationalFunction( p );
  return p;
end;

SomeWord := { letters, lengths } -> Several( lengths, {} -> Pick( [ 1 .. letters ] ) );

# The same in GBNP's form, with its words descending.
SomeNP := function( letters, scalars, degree )
  local words;
  repeat
    words := Set( Several( [ 1, 2, 2, 3 ], {} -> SomeWord( letters, [ 0 .. degree ] ) ) );
  until words <> [ [] ];
  SortBy( words, word -> [ Length( word ), word ] );
  return [ Reversed( words ), List( words, word -> Pick( scalars ) ) ];
end;

Monic := { polys, ord } -> Set( polys, p -> p / LeadingCoefficientOfPolynomial( p, ord ) );
MonicElements := polys -> Set( polys, p -> p / Last( CoefficientsAndMagmaElements( p ) ) );

# For the scripts in tst/sessions, which end at the first error.
Require := function( condition, what... )
  if condition <> true then
    ErrorNoReturn( "failed: ", what, " gave ", condition );
  fi;
end;
