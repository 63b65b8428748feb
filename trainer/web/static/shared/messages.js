// The JSON that passes between the server and the pages. Do not edit: this file is written from
// trainer/web/messages by `python -m tools.javascript.typedefs`.

/**
 * Which call the trainee wants. With no seed, one is drawn.
 * @typedef {object} WantedCall
 * @property {string} scenario
 * @property {number} [seed]
 * @property {string | null} [role]
 * @property {boolean} [example]
 * @property {"guided" | "practice" | "exam"} [level]
 * @property {string | null} [trainee]
 */

/**
 * The call that was entered in the records.
 * @typedef {object} BegunCall
 * @property {string} id
 */

/**
 * A role or a call, and what it is called.
 * @typedef {object} Titled
 * @property {string} id
 * @property {string} title
 */

/**
 * A trainee's calls in one scenario. `last` is the verdict of the newest.
 * @typedef {object} ScenarioProgress
 * @property {number} calls
 * @property {number} passes
 * @property {string} last
 * @property {number} last_at
 */

/**
 * One row of the course. `form` tells whether the trainee fills one in.
 * @typedef {object} CourseScenario
 * @property {string} id
 * @property {string} title
 * @property {string} role
 * @property {boolean} realtime
 * @property {boolean} form
 * @property {ScenarioProgress | null} progress
 */

/**
 * The scenarios under one heading.
 * @typedef {object} CourseTopic
 * @property {string} title
 * @property {Array<CourseScenario>} scenarios
 */

/**
 * The topics of one rulebook.
 * @typedef {object} CourseBook
 * @property {string} id
 * @property {string} title
 * @property {Array<CourseTopic>} topics
 */

/**
 * The scenario to practise next, and why.
 * @typedef {object} SuggestedCall
 * @property {string} id
 * @property {string} rulebook
 * @property {string} title
 * @property {string} reason
 */

/**
 * Every scenario, with one trainee's progress.
 * @typedef {object} CoursePage
 * @property {string} usual_trainee
 * @property {SuggestedCall} suggestion
 * @property {Titled | null} unfinished
 * @property {Array<CourseBook>} books
 */

/**
 * The trainee's latest finished call in a scenario.
 * @typedef {object} LastAttempt
 * @property {string} id
 * @property {string} verdict
 */

/**
 * A call that is about to begin, and the choices that it offers.
 * @typedef {object} BriefingPage
 * @property {BriefingJson} briefing
 * @property {number} seed
 * @property {string} role
 * @property {Array<Titled>} roles
 * @property {boolean} example
 * @property {boolean} has_example
 * @property {boolean} drill
 * @property {string} rulebook
 * @property {string} book
 * @property {string} topic
 * @property {Array<string>} rules
 * @property {LastAttempt | null} last
 * @property {string} usual_trainee
 */

/**
 * A rulebook's locutions, by their meaning.
 * @typedef {object} ReferenceBook
 * @property {string} title
 * @property {Record<string, string>} locutions
 * @property {string | null} reconstruction
 */

/**
 * A further table of the reference card: words or figures, each with its meaning.
 * @typedef {object} ReferenceTableJson
 * @property {string} title
 * @property {Array<[string, string]>} rows
 */

/**
 * The alphabet, numbers as they are written and said, and the locutions.
 * @typedef {object} ReferenceCard
 * @property {Record<string, string>} alphabet
 * @property {Array<[string, string]>} examples
 * @property {Array<ReferenceTableJson>} tables
 * @property {Array<ReferenceBook>} books
 */

/**
 * The ends of a slider, and where it starts.
 * @typedef {object} SliderRange
 * @property {number} min
 * @property {number} max
 * @property {number} usual
 */

/**
 * What the trainee can choose about the other party's sound.
 * @typedef {object} SoundSettings
 * @property {SliderRange} speed
 * @property {SliderRange} noise
 */

/**
 * What the recogniser made of the trainee's counting.
 * @typedef {object} MicrophoneCheck
 * @property {boolean} understood
 * @property {string} heard
 * @property {Array<string>} advice
 */

/**
 * A turn's number, and whether its sound was kept.
 * @typedef {object} DebriefTurn
 * @property {number} turn
 * @property {boolean} spoken
 */

/**
 * Something that happened off the air.
 * @typedef {object} DebriefNote
 * @property {number} turn
 * @property {boolean} spoken
 * @property {"note"} event
 * @property {string | null} text
 * @property {string} model
 */

/**
 * What the other party said.
 * @typedef {object} DebriefTransmission
 * @property {number} turn
 * @property {boolean} spoken
 * @property {string} from
 * @property {"transmission"} event
 * @property {string} text
 */

/**
 * The trainee's turn, as it stands after the instructor's review.
 * @typedef {object} DebriefGraded
 * @property {number} turn
 * @property {boolean} spoken
 * @property {"graded"} event
 * @property {string} said
 * @property {string} action
 * @property {string | null} request
 * @property {number | null} reaction
 * @property {ResultJson} result
 * @property {string} model
 * @property {FormResultJson | null} form
 * @property {boolean} disputed
 */

/**
 * What an instructor wrote about the call.
 * @typedef {object} InstructorComment
 * @property {string} by
 * @property {string} comment
 */

/**
 * A call that has ended.
 * @typedef {object} DebriefPage
 * @property {string} verdict
 * @property {string} scenario
 * @property {string} title
 * @property {string} trainee
 * @property {string} role
 * @property {string} level
 * @property {string | null} reconstruction
 * @property {Array<DebriefNote | DebriefTransmission | DebriefGraded>} events
 * @property {FormResultJson | null} form
 * @property {Array<InstructorComment>} comments
 * @property {SuggestedCall} suggestion
 */

/**
 * A call that has no debrief yet.
 * @typedef {object} UnfinishedCall
 * @property {"unfinished"} verdict
 */

/**
 * A scenario, and the trainee's part in it: by default the scenario's own.
 * @typedef {object} ChosenCall
 * @property {string} scenario
 * @property {string | null} [role]
 */

/**
 * Homework or an exam. `job` decides the trainee's part in the calls of `lessons`.  `level` is that
 * of homework's single calls; the last three fields are an exam's.
 * @typedef {object} NewAssignment
 * @property {"homework" | "exam"} kind
 * @property {string} title
 * @property {string} class_name
 * @property {string} due
 * @property {string | null} [opens]
 * @property {string} [job]
 * @property {Array<string>} [lessons]
 * @property {Array<ChosenCall>} [calls]
 * @property {boolean} [voice_only]
 * @property {"guided" | "practice" | "exam"} [level]
 * @property {number} [noise]
 * @property {number} [attempts]
 * @property {number} [pass_mark_percent]
 */

/**
 * When an assignment is due from now on.
 * @typedef {object} NewDueDate
 * @property {string} due
 */

/**
 * A scenario, and the trainee's part in it.
 * @typedef {object} CallChoice
 * @property {string} scenario
 * @property {string} role
 * @property {string} title
 */

/**
 * A lesson that can be assigned, whole or call by call.
 * @typedef {object} LessonChoice
 * @property {string} id
 * @property {string} title
 * @property {Array<CallChoice>} calls
 */

/**
 * The lessons of one job under one rulebook.
 * @typedef {object} CourseChoice
 * @property {string} job
 * @property {string} title
 * @property {Array<LessonChoice>} lessons
 */

/**
 * What a new assignment can be made of.
 * @typedef {object} AssignmentChoices
 * @property {Array<string>} classes
 * @property {Array<CourseChoice>} courses
 * @property {number} usual_noise
 * @property {number} max_attempts
 */

/**
 * What an exam fixes besides its calls.
 * @typedef {object} ExamRulesJson
 * @property {number} noise
 * @property {number} attempts
 * @property {number} pass_mark_percent
 */

/**
 * The terms of homework or of an exam.
 * @typedef {object} AssignmentJson
 * @property {string} id
 * @property {"homework" | "exam"} kind
 * @property {string} title
 * @property {string} class_name
 * @property {string} author
 * @property {string} opens
 * @property {string} due
 * @property {boolean} is_open
 * @property {boolean} voice_only
 * @property {number} call_count
 * @property {ExamRulesJson | null} rules
 */

/**
 * One of an assignment's calls.
 * @typedef {object} AssignedCallJson
 * @property {string} scenario
 * @property {string} role
 * @property {string} title
 * @property {"guided" | "practice" | "exam"} level
 */

/**
 * One trainee in one call. `call` is the pass that counts, or else the latest try.
 * @typedef {object} HomeworkCallJson
 * @property {string} scenario
 * @property {string} role
 * @property {string} title
 * @property {"guided" | "practice" | "exam"} level
 * @property {number} tries
 * @property {boolean} done
 * @property {string | null} call
 */

/**
 * One trainee in one piece of homework.
 * @typedef {object} HomeworkJson
 * @property {"not_started" | "started" | "done" | "done_late"} state
 * @property {Array<HomeworkCallJson>} calls
 */

/**
 * One call of an attempt.
 * @typedef {object} ExamCallJson
 * @property {string} title
 * @property {string | null} call
 * @property {"passed" | "failed" | "left" | "not_held" | "turns_wait" | "call_waits"} outcome
 */

/**
 * One attempt. While it is under way, its trainee gets no `calls`.
 * @typedef {object} ExamAttemptJson
 * @property {string} started
 * @property {"not_started" | "under_way" | "waiting" | "passed" | "failed"} state
 * @property {boolean} was_left
 * @property {number} reconnections
 * @property {Array<ExamCallJson>} calls
 */

/**
 * One trainee in one exam.
 * @typedef {object} ExamJson
 * @property {"not_started" | "under_way" | "waiting" | "passed" | "failed"} state
 * @property {number} allowed_attempts
 * @property {Array<ExamAttemptJson>} attempts
 */

/**
 * One trainee in one assignment, which is either homework or an exam.
 * @typedef {object} TraineeWork
 * @property {number} account
 * @property {string} name
 * @property {HomeworkJson | null} homework
 * @property {ExamJson | null} exam
 */

/**
 * Who has done what.
 * @typedef {object} AssignmentPage
 * @property {AssignmentJson} assignment
 * @property {Array<AssignedCallJson>} calls
 * @property {Array<TraineeWork>} trainees
 */

/**
 * An assignment, and how many of its trainees are in each state.
 * @typedef {object} AssignmentRow
 * @property {AssignmentJson} assignment
 * @property {Record<string, number>} counts
 */

/**
 * An assignment, and how far the trainee who asks has come.
 * @typedef {object} OwnAssignment
 * @property {AssignmentJson} assignment
 * @property {TraineeWork} work
 */

/**
 * A trainee's homework and exams. During an attempt, only that exam is listed.
 * @typedef {object} OwnWork
 * @property {Array<OwnAssignment>} assignments
 * @property {string | null} exam_under_way
 */

/**
 * One exam, for its trainee.
 * @typedef {object} ExamPage
 * @property {AssignmentJson} assignment
 * @property {ExamJson} exam
 * @property {string | null} why_not_begin
 */

/**
 * The call that the trainee is at. `number` counts from 1.
 * @typedef {object} ExamBriefing
 * @property {string} id
 * @property {number} number
 * @property {string} title
 * @property {string} situation
 */

/**
 * A call that is being held. `last_verdict` is that of the latest turn.
 * @typedef {object} LiveCallJson
 * @property {string} id
 * @property {string} title
 * @property {"guided" | "practice" | "exam"} level
 * @property {string | null} exam
 * @property {"in_call" | "speaking" | "waiting_for_server"} activity
 * @property {number} turns
 * @property {string | null} last_verdict
 * @property {"same_turn" | "not_heard" | "idle" | null} difficulty
 */

/**
 * The latest call of a trainee who is in none.
 * @typedef {object} EarlierCall
 * @property {string} id
 * @property {string} title
 * @property {string} verdict
 * @property {string} started
 */

/**
 * One trainee at this moment.
 * @typedef {object} LiveTrainee
 * @property {number} account
 * @property {string} name
 * @property {string} class_name
 * @property {LiveCallJson | null} call
 * @property {EarlierCall | null} earlier
 * @property {Array<string>} listeners
 */

/**
 * Everybody at this moment, and how many of them wait in the server's queue.  `voice_lines` counts
 * the counterpart's lines since the server started, by how they were said.
 * @typedef {object} LivePage
 * @property {Array<LiveTrainee>} trainees
 * @property {number} queued
 * @property {Record<string, number>} voice_lines
 */

/**
 * One thing that was said or done in a call.
 * @typedef {object} ListenedLine
 * @property {"trainee" | "counterpart" | "end"} side
 * @property {string} text
 * @property {string | null} verdict
 */

/**
 * Whose the 16-bit samples in the next binary message are, and their rate.
 * @typedef {object} ListenedSound
 * @property {number} rate
 * @property {boolean} is_trainee
 */

/**
 * To an instructor who listens in. `new_call` is the title of a call whose lines start here.
 * @typedef {object} ListenerMessage
 * @property {string} [new_call]
 * @property {Array<ListenedLine>} [lines]
 * @property {ListenedSound} [sound]
 */

/**
 * An instructor's comment on a turn, or with no turn on the whole call.
 * @typedef {object} NewComment
 * @property {string} [by]
 * @property {number | null} [turn]
 * @property {string} [comment]
 */

/**
 * An instructor's verdict. With none, the automatic verdict holds again.
 * @typedef {object} NewVerdict
 * @property {string} [by]
 * @property {number | null} [turn]
 * @property {string} [comment]
 * @property {"pass" | "fail" | "unclear" | null} [verdict]
 * @property {string} [fault]
 */

/**
 * An instructor overrules a finding, or upholds it again. Findings count from 1.
 * @typedef {object} NewFindingRuling
 * @property {string} [by]
 * @property {number} turn
 * @property {number} finding
 * @property {boolean} upheld
 * @property {string} [comment]
 */

/**
 * Something that a person added: a comment, a verdict, a dispute or a regrading.
 * @typedef {object} MarkJson
 * @property {string} kind
 * @property {string} by
 * @property {string} at
 * @property {string} comment
 * @property {string | null} verdict
 * @property {string} code
 * @property {boolean | null} upheld
 * @property {string} engine
 */

/**
 * A word that was heard, in seconds from the start of its turn.
 * @typedef {object} TimedWord
 * @property {string} text
 * @property {number | null} start
 * @property {number | null} end
 */

/**
 * One turn on the timeline. Only a graded turn has the optional fields.
 * @typedef {object} ReplayTurn
 * @property {number} number
 * @property {number} start
 * @property {number} seconds
 * @property {number} clock
 * @property {number} pause
 * @property {boolean} sounded
 * @property {string} side
 * @property {string} party
 * @property {string} text
 * @property {Array<TimedWord>} words
 * @property {string} model
 * @property {string | null} request
 * @property {string | null} action
 * @property {number | null} reaction
 * @property {Array<BoxJson>} form_slips
 * @property {string | null} verdict
 * @property {Array<MarkJson>} marks
 * @property {ResultJson} [result]
 * @property {string} [first_verdict]
 * @property {boolean} [reviewed]
 * @property {boolean} [ruled]
 * @property {string | null} [waiting]
 */

/**
 * A whole call, with the review laid over it.
 * @typedef {object} ReviewedCall
 * @property {string} class
 * @property {string} id
 * @property {string} trainee
 * @property {string} scenario
 * @property {string} title
 * @property {string} rulebook
 * @property {string} source
 * @property {string} role
 * @property {string} level
 * @property {number | null} seed
 * @property {string} engine
 * @property {Record<string, string>} values
 * @property {string | null} situation
 * @property {string | null} reconstruction
 * @property {string} file
 * @property {string} started
 * @property {string} verdict
 * @property {string} automatic_verdict
 * @property {boolean} ruled
 * @property {boolean} completed
 * @property {string | null} note
 * @property {Array<BoxJson>} form
 * @property {number} seconds
 * @property {Array<ReplayTurn>} turns
 * @property {Array<MarkJson>} marks
 */

/**
 * A call with its waveforms: by turn, one byte for each peak, in Base64.
 * @typedef {object} ReplayPage
 * @property {string} class
 * @property {string} id
 * @property {string} trainee
 * @property {string} scenario
 * @property {string} title
 * @property {string} rulebook
 * @property {string} source
 * @property {string} role
 * @property {string} level
 * @property {number | null} seed
 * @property {string} engine
 * @property {Record<string, string>} values
 * @property {string | null} situation
 * @property {string | null} reconstruction
 * @property {string} file
 * @property {string} started
 * @property {string} verdict
 * @property {string} automatic_verdict
 * @property {boolean} ruled
 * @property {boolean} completed
 * @property {string | null} note
 * @property {Array<BoxJson>} form
 * @property {number} seconds
 * @property {Array<ReplayTurn>} turns
 * @property {Array<MarkJson>} marks
 * @property {Record<string, string>} peaks
 */

/**
 * A turn whose result would change. If it is `ruled`, the instructor's verdict stays.
 * @typedef {object} RegradedTurn
 * @property {number} turn
 * @property {ResultJson} before
 * @property {ResultJson} after
 * @property {Array<FindingJson>} gone
 * @property {Array<FindingJson>} new
 * @property {boolean} ruled
 */

/**
 * What a regrading would change. It is kept by sending its `ticket` back.
 * @typedef {object} RegradingOutcome
 * @property {string} id
 * @property {string} engine
 * @property {number} graded
 * @property {string} before
 * @property {string} after
 * @property {Array<RegradedTurn>} changes
 * @property {string} ticket
 */

/**
 * What became of the calls of an imported file.
 * @typedef {object} ImportCounts
 * @property {number} [added]
 * @property {number} [updated]
 * @property {number} [unchanged]
 */

/**
 * A call that was found in a recording. `faults` are the trainee's, in words.
 * @typedef {object} RecordedCall
 * @property {string} id
 * @property {string} verdict
 * @property {string | null} note
 * @property {Array<string>} faults
 * @property {boolean} followed
 * @property {boolean} already_saved
 */

/**
 * The calls of one recording, or else its sound `tracks` with speech, to choose one from.
 * @typedef {object} GradedRecording
 * @property {Array<RecordedCall>} calls
 * @property {Array<number>} tracks
 */

/**
 * One line of a slow request's answer. It has just one of these fields.
 * @typedef {object} JobLine
 * @property {number} [progress]
 * @property {RegradingOutcome | ImportCounts | GradedRecording} [result]
 * @property {Record<string, string>} [error]
 */

/**
 * One entry of a list to choose from.
 * @typedef {object} NamedChoice
 * @property {string} id
 * @property {string} title
 */

/**
 * A lesson with its number of calls, or one call of a lesson.
 * @typedef {object} GridColumn
 * @property {string} id
 * @property {string} title
 * @property {number} calls
 */

/**
 * A trainee's strongest result in a column, and how many of its calls have that result.
 * @typedef {object} GridCell
 * @property {"untried" | "tried" | "guided" | "typed" | "recorded" | "spoken"} evidence
 * @property {number} calls
 */

/**
 * One trainee, with a cell for each column.
 * @typedef {object} GridRow
 * @property {string} class
 * @property {string} name
 * @property {Array<GridCell>} cells
 */

/**
 * Trainees by lesson. A path is a rulebook and a job, such as `pct/driver`.  With a `lesson`, the
 * columns are its calls.
 * @typedef {object} GridPage
 * @property {Array<NamedChoice>} paths
 * @property {string} path
 * @property {Array<NamedChoice>} lessons
 * @property {string} lesson
 * @property {Array<GridColumn>} columns
 * @property {Array<GridRow>} rows
 */

/**
 * A trainee's strongest result in one call of the course, and the saved call behind it.
 * @typedef {object} RecordEntry
 * @property {"untried" | "tried" | "guided" | "typed" | "recorded" | "spoken"} evidence
 * @property {number} attempts
 * @property {CallRow} call
 */

/**
 * A lesson in a trainee's record. Calls that were never tried are given by their titles.
 * @typedef {object} RecordLesson
 * @property {string} id
 * @property {string} title
 * @property {Array<RecordEntry>} entries
 * @property {Array<string>} untried
 */

/**
 * One trainee's record. `others` are calls outside the path; the days are ISO dates.
 * @typedef {object} RecordPage
 * @property {string} class
 * @property {string} name
 * @property {Array<NamedChoice>} paths
 * @property {string} path
 * @property {Array<RecordLesson>} lessons
 * @property {Array<RecordEntry>} others
 * @property {number} calls
 * @property {string | null} first_day
 * @property {string | null} last_day
 * @property {string} today
 */

/**
 * A trainee and their class.
 * @typedef {object} TraineeName
 * @property {string} class
 * @property {string} name
 */

/**
 * A trainee's calls. `last` is a day, and `recent` has the latest verdicts, oldest first.
 * @typedef {object} TraineeRow
 * @property {string} class
 * @property {string} name
 * @property {number} pass
 * @property {number} fail
 * @property {number} unclear
 * @property {number} unfinished
 * @property {number} calls
 * @property {string} last
 * @property {Array<string>} recent
 */

/**
 * A scenario that has calls.
 * @typedef {object} UsedScenario
 * @property {string} id
 * @property {string} title
 * @property {string} rulebook
 */

/**
 * The number of calls, of each verdict, and of turns that wait for the instructor.
 * @typedef {object} Totals
 * @property {number} pass
 * @property {number} fail
 * @property {number} unclear
 * @property {number} unfinished
 * @property {number} calls
 * @property {number} waiting
 */

/**
 * What the filters offer, and the totals of the selection.
 * @typedef {object} FilterChoices
 * @property {Array<TraineeName>} trainees
 * @property {Array<string>} roles
 * @property {Array<string>} reviewers
 * @property {Array<UsedScenario>} scenarios
 * @property {Totals} totals
 */

/**
 * The number of each verdict on one day.
 * @typedef {object} DayCounts
 * @property {number} pass
 * @property {number} fail
 * @property {number} unclear
 * @property {number} unfinished
 * @property {string} day
 */

/**
 * One call in a list.
 * @typedef {object} CallRow
 * @property {string} class
 * @property {string} id
 * @property {string} trainee
 * @property {string} scenario
 * @property {string} verdict
 * @property {string} automatic_verdict
 * @property {string} title
 * @property {string} started
 * @property {string} source
 * @property {string} level
 * @property {number | null} seed
 * @property {string} engine
 * @property {number} faults
 * @property {number} waiting
 * @property {boolean} reviewed
 * @property {string} role
 * @property {string} mode
 * @property {Array<string>} reviewers
 * @property {Array<string>} comments
 */

/**
 * A turn that waits for the instructor, because it is `disputed` or `unclear`.
 * @typedef {object} WaitingTurn
 * @property {CallRow} call
 * @property {number} turn
 * @property {string} reason
 */

/**
 * A waiting turn, with all that is needed to settle it.
 * @typedef {object} QueuedTurn
 * @property {CallRow} call
 * @property {number} turn
 * @property {string} reason
 * @property {string} objection
 * @property {string} model
 * @property {string} verdict
 * @property {ResultJson} result
 * @property {boolean} sounded
 */

/**
 * A trainee who needs help, with the verdicts that say so, oldest first.
 * @typedef {object} StrugglingTrainee
 * @property {string} name
 * @property {Array<string>} recent
 */

/**
 * The class at a glance. `faults` counts by `code`, `rule`, `letter` and `digit`.
 * @typedef {object} OverviewPage
 * @property {Array<DayCounts>} days
 * @property {Record<string, Record<string, number>>} faults
 * @property {Array<WaitingTurn>} waiting
 * @property {Array<TraineeRow>} trainees
 * @property {Array<StrugglingTrainee>} struggling
 * @property {Array<CallRow>} latest
 */

/**
 * One page of calls. `a_page` is the most that a page holds.
 * @typedef {object} CallsPage
 * @property {Array<CallRow>} calls
 * @property {number} a_page
 */

/**
 * One page of waiting turns.
 * @typedef {object} QueuePage
 * @property {Array<QueuedTurn>} turns
 * @property {number} a_page
 */

/**
 * A scenario that a recording can be graded against. `role` is the trainee's usual one.
 * @typedef {object} RecordableScenario
 * @property {string} id
 * @property {string} title
 * @property {string} topic
 * @property {string} role
 * @property {Record<string, string>} roles
 */

/**
 * The speech engines that a call can be heard with again.
 * @typedef {object} EngineNames
 * @property {Array<string>} engines
 */

/**
 * One call of a lesson. `spoken` tells whether it was passed by voice.
 * @typedef {object} PathStep
 * @property {string} scenario
 * @property {string} title
 * @property {string} role
 * @property {"guided" | "practice" | "exam"} level
 * @property {boolean} drill
 * @property {boolean} passed
 * @property {boolean} spoken
 */

/**
 * One lesson, and how far the trainee is in it. `calls` are all of its scenarios.
 * @typedef {object} PathLesson
 * @property {string} id
 * @property {string} title
 * @property {Array<PathStep>} steps
 * @property {Array<string>} calls
 */

/**
 * The step to take now. `begun` tells whether an earlier one of its lesson was passed.
 * @typedef {object} NextStep
 * @property {Titled} lesson
 * @property {boolean} begun
 * @property {PathStep} step
 */

/**
 * A weak point that is due, and the call that exercises it. `rule` is empty for a character.
 * @typedef {object} DueReview
 * @property {string} reason
 * @property {string} rule
 * @property {string} scenario
 * @property {string} title
 * @property {string} role
 * @property {number} seed
 */

/**
 * What an instructor wrote about one of the trainee's calls, or the verdict that they gave.
 * @typedef {object} PathComment
 * @property {string} call
 * @property {string} title
 * @property {string} by
 * @property {string} at
 * @property {string} text
 * @property {string | null} verdict
 */

/**
 * A rulebook, and the jobs that it has a path for.
 * @typedef {object} RulebookChoice
 * @property {string} id
 * @property {string} title
 * @property {Array<Titled>} jobs
 */

/**
 * The first page. `is_new` tells that the trainee has held no call.
 * @typedef {object} PathPage
 * @property {string} usual_trainee
 * @property {boolean} is_new
 * @property {Array<RulebookChoice>} books
 * @property {string} rulebook
 * @property {string} job
 * @property {Array<PathLesson>} lessons
 * @property {NextStep | null} next
 * @property {Array<DueReview>} reviews
 * @property {Array<PathComment>} comments
 * @property {Titled | null} unfinished
 */

/**
 * One line of a model call. It has either words or an action; `own` is the trainee's part.
 * @typedef {object} ModelLineJson
 * @property {string} role
 * @property {boolean} own
 * @property {string} words
 * @property {string} action
 */

/**
 * A call of a lesson that is in none of its steps.
 * @typedef {object} FurtherCall
 * @property {string} scenario
 * @property {string} title
 * @property {string} role
 * @property {boolean} passed
 */

/**
 * A lesson. `number` is its place on the trainee's path, or null if it is not on it.
 * @typedef {object} LessonPage
 * @property {string} id
 * @property {string} rulebook
 * @property {number | null} number
 * @property {string} title
 * @property {string} rule
 * @property {string} reason
 * @property {Array<string>} articles
 * @property {string | null} reconstruction
 * @property {Array<ModelLineJson>} model
 * @property {Array<PathStep>} steps
 * @property {Array<FurtherCall>} further
 * @property {Titled | null} following
 */

/**
 * One-line meanings, by term and by citation.
 * @typedef {object} GlossaryJson
 * @property {Record<string, string>} terms
 * @property {Record<string, string>} articles
 */

/**
 * What an Italian line means. Empty if there is nothing to add.
 * @typedef {object} GlossJson
 * @property {string} gloss
 */

/**
 * One blank of the order form, without its right value. `width` is in characters.
 * @typedef {object} BlankBox
 * @property {string} id
 * @property {string} label
 * @property {number} width
 */

/**
 * A piece of the form's sentence: printed words, or else the id of a blank.
 * @typedef {object} FormPart
 * @property {string} words
 * @property {string | null} box
 */

/**
 * The order form, with the trainee's entries. `boxes` are in the order of dictation.
 * @typedef {object} BlankForm
 * @property {string} title
 * @property {Array<BlankBox>} boxes
 * @property {Array<FormPart>} parts
 * @property {Record<string, string>} entries
 * @property {number} max_length
 */

/**
 * A language's catalogue. `plural_forms[count]` is the index of the form for that count.
 * @typedef {object} PageTexts
 * @property {string} lang
 * @property {Record<string, string>} languages
 * @property {Record<string, Array<string>>} translations
 * @property {Array<number>} plural_forms
 */

/**
 * What verdicts and findings are called, by their codes.  `readback_faults` are the findings that
 * an instructor can name in a readback.
 * @typedef {object} Labels
 * @property {Record<string, string>} turn_verdicts
 * @property {Record<string, string>} call_verdicts
 * @property {Record<string, string>} findings
 * @property {Record<string, string>} readback_faults
 */

/**
 * The body of a failed request: one message by language, with `en` and `it` always there.
 * @typedef {object} Failure
 * @property {Record<string, string>} error
 */

/**
 * Whether speech can be recognised yet.  `notice` tells what is being downloaded, or what failed. A
 * download's `progress` runs to 1.
 * @typedef {object} EngineStatus
 * @property {"idle" | "loading" | "ready" | "failed"} state
 * @property {string | null} notice
 * @property {number | null} progress
 */

/**
 * One text message from the page.
 * @typedef {object} RadioCommand
 * @property {"press" | "release" | "cancel" | "type" | "silence" | "stop" | "move" | "retry" | "form" | "hang_up"} do
 * @property {number} [rate]
 * @property {string} [text]
 * @property {number | null} [reaction]
 * @property {Record<string, string>} [entries]
 */

/**
 * The counterpart speaks.
 * @typedef {object} TransmissionEvent
 * @property {"transmission"} event
 * @property {number | null} turn
 * @property {string} from
 * @property {string} text
 * @property {number} pause
 * @property {boolean} dictation
 * @property {boolean} emergency
 * @property {boolean} hidden
 * @property {boolean} slow
 */

/**
 * Link monitoring starts or stops.
 * @typedef {object} LinkEvent
 * @property {"link"} event
 * @property {number | null} turn
 * @property {boolean} on
 * @property {string} word
 * @property {number} every
 * @property {number} pause
 */

/**
 * Something that happens off the air, or a model answer.
 * @typedef {object} NoteEvent
 * @property {"note"} event
 * @property {number | null} turn
 * @property {string} text
 * @property {string} model
 */

/**
 * The call waits. After `seconds` the page sends `silence`; the server says what that means.
 * @typedef {object} YourTurnEvent
 * @property {"your_turn"} event
 * @property {string} model
 * @property {"speech" | "silence" | "stop" | "move"} expects
 * @property {string} [cue]
 * @property {number | null} seconds
 * @property {boolean} emergency
 * @property {boolean} continued
 * @property {boolean} retry
 */

/**
 * The trainee's turn. An exam holds back its result, its model and its form.
 * @typedef {object} GradedEvent
 * @property {"graded"} event
 * @property {number | null} turn
 * @property {string} said
 * @property {boolean} spoken
 * @property {string} action
 * @property {"repeat" | "wait" | "call_later" | "spell" | null} request
 * @property {number | null} reaction
 * @property {boolean} disputed
 * @property {ResultJson} [result]
 * @property {string} [model]
 * @property {FormResultJson | null} [form]
 */

/**
 * The call is over.
 * @typedef {object} EndEvent
 * @property {"end"} event
 * @property {"pass" | "fail" | "unclear"} verdict
 * @property {boolean} saved
 */

/**
 * The exam that a call belongs to.
 * @typedef {object} RadioExam
 * @property {string} id
 * @property {boolean} voice_only
 */

/**
 * The server's first message: the whole call so far.
 * @typedef {object} RadioOpening
 * @property {string | null} id
 * @property {"guided" | "practice" | "exam"} level
 * @property {string} rulebook
 * @property {boolean} drill
 * @property {BriefingJson} briefing
 * @property {BlankForm | null} form
 * @property {boolean} drives
 * @property {boolean} moving
 * @property {string} say_again
 * @property {number} max_line
 * @property {Array<TransmissionEvent | LinkEvent | NoteEvent | YourTurnEvent | GradedEvent | EndEvent>} events
 * @property {RadioExam} [exam]
 */

/**
 * Any later message. `events` is empty if the input was no attempt.  `listening` comes alone, when
 * the recogniser takes longer than usual; `over` comes alone, in the place of the opening. So do
 * `queued`, the transmission's place in the server's queue, and `listeners`, the instructors who
 * are listening in from now on.
 * @typedef {object} RadioAnswer
 * @property {Array<TransmissionEvent | LinkEvent | NoteEvent | YourTurnEvent | GradedEvent | EndEvent>} [events]
 * @property {boolean} [moving]
 * @property {string} [hint]
 * @property {string} [error]
 * @property {boolean} [listening]
 * @property {boolean} [over]
 * @property {number} [queued]
 * @property {Array<string>} [listeners]
 */

/**
 * A finding's words, by language.
 * @typedef {object} FindingTexts
 * @property {Record<string, string>} message
 * @property {Record<string, string>} advice
 */

/**
 * One thing that was wrong, or worth knowing. Only a replay tells if it is `overruled`.
 * @typedef {object} FindingJson
 * @property {string} code
 * @property {"critical" | "form" | "hint"} severity
 * @property {string} rule
 * @property {string} expected
 * @property {string} heard
 * @property {string} message
 * @property {string} advice
 * @property {number | null} start
 * @property {number | null} end
 * @property {string | null} field
 * @property {boolean} reconstruction
 * @property {FindingTexts} texts
 * @property {boolean} [overruled]
 */

/**
 * One column of the word-by-word comparison.
 * @typedef {object} PairJson
 * @property {string} expected
 * @property {string} heard
 * @property {"same" | "ignored" | "wrong" | "form" | "missing" | "extra" | "unclear" | "order"} status
 * @property {number | null} start
 * @property {number | null} end
 */

/**
 * How one transmission was judged.
 * @typedef {object} ResultJson
 * @property {"pass" | "fail" | "unclear" | "error"} verdict
 * @property {number | null} score
 * @property {string} heard
 * @property {Array<FindingJson>} findings
 * @property {Array<PairJson>} alignment
 * @property {Array<string>} problems
 */

/**
 * One field of the order form, graded.
 * @typedef {object} BoxJson
 * @property {string} id
 * @property {string} label
 * @property {string} right
 * @property {string} written
 * @property {boolean} ok
 * @property {string | null} cause
 */

/**
 * The trainee's order form, graded.
 * @typedef {object} FormResultJson
 * @property {boolean} ok
 * @property {Array<BoxJson>} boxes
 */

/**
 * Something that the trainee knows before the call.
 * @typedef {object} Fact
 * @property {string} label
 * @property {string} value
 */

/**
 * The situation, and the trainee's part in it.
 * @typedef {object} BriefingJson
 * @property {string} title
 * @property {string} situation
 * @property {string} role
 * @property {Array<Fact>} facts
 * @property {Array<string>} messages
 * @property {string | null} reconstruction
 * @property {string} train
 * @property {string} own_name
 * @property {string} other_name
 * @property {boolean} incoming
 */

/**
 * What a person logs in with.
 * @typedef {object} Credentials
 * @property {string} name
 * @property {string} password
 */

/**
 * A one-time code, and the password that its holder has chosen.
 * @typedef {object} CredentialsWithCode
 * @property {string} name
 * @property {string} password
 * @property {string} code
 */

/**
 * The password as it is, and as it is to be.
 * @typedef {object} PasswordChange
 * @property {string} password
 * @property {string} new_password
 */

/**
 * Who is asking. `name` is their account's, and null without a login.
 * @typedef {object} VisitorJson
 * @property {string | null} name
 * @property {boolean} at_school
 * @property {boolean} is_instructor
 */

/**
 * A school's server. `fingerprint` is its own authority's, and null if it has none.
 * @typedef {object} SiteJson
 * @property {string} address
 * @property {Array<string>} qr_code
 * @property {string | null} fingerprint
 * @property {boolean} needs_setup
 */

/**
 * One account. Until its owner has joined, it has no password.
 * @typedef {object} AccountRow
 * @property {number} id
 * @property {string} name
 * @property {"instructor" | "trainee"} role
 * @property {string} class_name
 * @property {boolean} has_password
 * @property {number} calls
 */

/**
 * A person who might get an account. `calls` are already saved under their name.
 * @typedef {object} RosterRow
 * @property {string} name
 * @property {string} class_name
 * @property {boolean} has_account
 * @property {number} calls
 */

/**
 * The accounts, and the trainees who have calls but no account.
 * @typedef {object} AccountsPage
 * @property {Array<AccountRow>} accounts
 * @property {Array<RosterRow>} without_account
 */

/**
 * One person who is to get an account.
 * @typedef {object} NewPerson
 * @property {string} name
 * @property {string} [class_name]
 */

/**
 * The accounts to make.
 * @typedef {object} NewAccounts
 * @property {Array<NewPerson>} people
 * @property {"instructor" | "trainee"} [role]
 */

/**
 * An account's new class; empty for none.
 * @typedef {object} ClassChange
 * @property {string} class_name
 */

/**
 * What is printed for one person. Each row of `qr_code` has `1` for a dark square.
 * @typedef {object} JoiningSlip
 * @property {string} name
 * @property {string} class_name
 * @property {string} code
 * @property {string} expires
 * @property {string} link
 * @property {Array<string>} qr_code
 */

/**
 * Whether the natural voice is there, and whether this visitor may install it.  `offer` tells what
 * would be downloaded, and `problem` why that failed. `progress` runs to 1.
 * @typedef {object} VoiceStatus
 * @property {"absent" | "installing" | "installed"} state
 * @property {boolean} may_install
 * @property {string} offer
 * @property {string | null} problem
 * @property {number | null} progress
 */

export {};
